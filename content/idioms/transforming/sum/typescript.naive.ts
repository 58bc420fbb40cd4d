const sales = [12, 30, 8];
const refunds: number[] = [];
console.log(sales.reduce((a, b) => a + b));
console.log(refunds.reduce((a, b) => a + b));
