for (const size of ["12px", "top 12"]) {
  console.log(size.match(/\d+/) !== null);
}
