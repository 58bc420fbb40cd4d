for (const text of ["2048", "Zoë", "-7", ""]) {
  console.log(/^\d+$/.test(text), /^\p{L}+$/u.test(text));
}
