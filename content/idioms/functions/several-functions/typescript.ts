const scores = [7, 2, 9];
const measures: ((xs: number[]) => number)[] = [
  (xs) => Math.min(...xs),
  (xs) => Math.max(...xs),
  (xs) => xs.length,
];
console.log(measures.map((f) => f(scores)));
