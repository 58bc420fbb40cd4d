function permutations<T>(items: T[]): T[][] {
  if (items.length === 0) return [[]];
  return items.flatMap((first, i) =>
    permutations(items.toSpliced(i, 1)).map((rest) => [
      first,
      ...rest,
    ]),
  );
}

console.log(permutations(["a", "b", "c"]));
