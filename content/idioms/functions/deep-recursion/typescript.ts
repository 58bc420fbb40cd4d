function total(n: number): number {
  let sum = 0;
  for (; n > 0; n--) sum += n;
  return sum;
}

console.log(total(100_000));
