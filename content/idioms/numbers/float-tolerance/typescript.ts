const isClose = (x: number, y: number) =>
  Math.abs(x - y) <= 1e-9 * Math.max(Math.abs(x), Math.abs(y));

const a = 0.1;
const b = 0.2;
console.log(a + b === 0.3);
console.log(isClose(a + b, 0.3));
