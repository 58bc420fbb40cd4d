const isSorted = (xs: number[]) =>
  xs.every((x, i) => i === 0 || xs[i - 1] <= x);

console.log(isSorted([1, 4, 4, 9]));
console.log(isSorted([1, 9, 4]));
