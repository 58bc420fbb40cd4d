function sumSquares(xs: number[]): number {
  if (xs.length === 0) return 0;
  const [x, ...rest] = xs;
  return x * x + sumSquares(rest);
}

console.log(sumSquares([1, 2, 3]));
console.log(sumSquares([]));
