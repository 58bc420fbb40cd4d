const gcd = (a: number, b: number): number =>
  b === 0 ? Math.abs(a) : gcd(b, a % b);

console.log(gcd(1920, 1080), (4 / gcd(4, 6)) * 6);
