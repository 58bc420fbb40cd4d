function isPrime(n: number): boolean {
  for (let d = 2; d * d <= n; d++) {
    if (n % d === 0) return false;
  }
  return n > 1;
}

console.log([-7, 1, 2, 91, 97, 7919].filter(isPrime));
