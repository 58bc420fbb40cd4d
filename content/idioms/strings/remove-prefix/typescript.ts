for (const name of ["test_report.txt", "notes.md"]) {
  console.log(name.replace(/^test_/, "").replace(/\.txt$/, ""));
}
