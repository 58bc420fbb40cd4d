for (const year of [2024, 2025]) {
  console.log(new Date(Date.UTC(year, 2, 0)).getUTCDate());
}
