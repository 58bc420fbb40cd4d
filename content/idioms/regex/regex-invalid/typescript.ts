for (const pattern of ["colou?r", "(colour"]) {
  try {
    console.log("color, colour".match(new RegExp(pattern, "g")));
  } catch {
    console.log("bad pattern:", pattern);
  }
}
