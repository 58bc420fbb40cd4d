console.log("tea".length);
for (const text of ["café", "hi😀"]) {
  console.log(text.length);
}
