const rows = ["name", "Noor"].values();
console.log(rows.next().value);
console.log(rows.next().value);
const { done, value } = rows.next();
console.log(done ? "no more" : value);
