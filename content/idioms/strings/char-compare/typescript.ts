const line = "# ready?";
console.log(line[0] === "#");
console.log(line.at(-1) === "!");
