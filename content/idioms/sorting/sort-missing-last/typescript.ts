const due = { tax: 15, gym: null, rent: 1 };
const ranked = Object.entries(due).sort(
  ([, a], [, b]) => (a ?? Infinity) - (b ?? Infinity),
);
console.log(ranked.map(([task]) => task));
