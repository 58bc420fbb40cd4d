function top(scores: number[]): number;
function top(scores: number[], n: number): number[];
function top(scores: number[], n?: number): number | number[] {
  if (n === undefined) return Math.max(...scores);
  return scores.toSorted((a, b) => b - a).slice(0, n);
}

console.log(top([4, 9, 7]));
console.log(top([4, 9, 7], 2));
