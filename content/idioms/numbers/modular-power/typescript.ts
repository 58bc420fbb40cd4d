function modPow(base: bigint, n: bigint, m: bigint): bigint {
  let result = 1n % m;
  for (; n > 0n; n >>= 1n) {
    if (n & 1n) result = (result * base) % m;
    base = (base * base) % m;
  }
  return result;
}

console.log(`${modPow(7n, 222n, 1009n)}`);
console.log(`${modPow(7n, 1009n - 2n, 1009n)}`);
