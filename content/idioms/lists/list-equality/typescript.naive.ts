const header = "id,name".split(",");
const expected = ["id", "name"];
const swapped = ["name", "id"];
console.log(header === expected);
console.log(header === swapped);
