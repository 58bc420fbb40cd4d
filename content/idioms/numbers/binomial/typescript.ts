function choose(n: bigint, k: bigint): bigint {
  let ways = 1n;
  for (let i = 0n; i < k; i++) ways = (ways * (n - i)) / (i + 1n);
  return ways;
}

let orders = 1n;
for (let i = 2n; i <= 25n; i++) orders *= i;
console.log(`${orders}`);
console.log(`${choose(52n, 5n)} ${choose(3n, 5n)}`);
