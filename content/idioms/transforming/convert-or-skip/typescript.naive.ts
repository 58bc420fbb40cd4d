const cells = ["12", "n/a", "0", ""];
const numbers = cells.map(Number).filter((n) => !Number.isNaN(n));
console.log(numbers);
