for (const text of ["true", "FALSE", "maybe"]) {
  const flag = text.toLowerCase() === "true";
  console.log(flag, Number(flag));
}
