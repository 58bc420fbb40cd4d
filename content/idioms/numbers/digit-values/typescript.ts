const digits = Array.from("4071", Number);
const sum = digits.reduce((a, b) => a + b, 0);
console.log(digits, sum);
