const points = [
  [1, 10],
  [2, 40],
  [3, 90],
];
console.log(points.map(([x]) => x));
console.log(points.map(([, y]) => y));
