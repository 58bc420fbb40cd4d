for (const year of [2024, 2025]) {
  const date = new Date(Date.UTC(year, 1, 29));
  const exists =
    date.getUTCMonth() === 1 && date.getUTCDate() === 29;
  console.log(
    exists ? date.toISOString().slice(0, 10) : "no such day",
  );
}
