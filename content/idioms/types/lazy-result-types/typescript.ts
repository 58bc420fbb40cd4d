function* squares(n: number): Generator<number> {
  for (let i = 0; i < n; i++) yield i * i;
}

async function totalLater(n: number): Promise<number> {
  return squares(n).reduce((sum, x) => sum + x, 0);
}

console.log(await totalLater(4));
