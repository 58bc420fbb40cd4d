const options = [["s", "m"], ["red"], ["tee", "polo"]];
const variants = options.reduce<string[][]>(
  (starts, values) =>
    starts.flatMap((start) => values.map((v) => [...start, v])),
  [[]],
);
for (const variant of variants) console.log(variant);
