for (const text of ["42", " -7\n", "4.5"]) {
  const n = parseInt(text, 10);
  console.log(Number.isNaN(n) ? "not an integer" : n);
}
