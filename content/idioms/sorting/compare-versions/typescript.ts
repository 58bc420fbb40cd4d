function compare(a: number[], b: number[]): number {
  const i = a.findIndex((part, at) => part !== b[at]);
  return i in b ? a[i] - b[i] : a.length - b.length;
}

const versions = [
  [2, 0],
  [1, 10, 1],
  [1, 9, 5],
  [1, 10],
];
console.log(versions.toSorted(compare));
