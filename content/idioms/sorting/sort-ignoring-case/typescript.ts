const files = ["readme", "Makefile", "app", "TODO"];
console.log(files.toSorted((a, b) => a.localeCompare(b, "en")));
