const pixels = [
  [1, 2],
  [3, 4],
];
console.log(pixels.map((row) => row.map((value) => value * 10)));
