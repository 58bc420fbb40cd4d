for (const text of ["2025-06-06", "2025-06-08"]) {
  const index = (new Date(text).getUTCDay() + 6) % 7;
  console.log(index, index >= 5);
}
