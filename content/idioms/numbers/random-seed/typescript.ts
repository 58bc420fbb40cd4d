function seeded(seed: number): () => number {
  return () => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return seed / 2 ** 32;
  };
}

function draws(seed: number): string {
  const rng = seeded(seed);
  const draw = () => Math.floor(rng() * 100);
  return Array.from({ length: 5 }, draw).join();
}

console.log(draws(42) === draws(42), draws(42) === draws(43));
