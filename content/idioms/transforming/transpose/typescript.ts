const rows = [
  [1, 2, 3],
  [4, 5, 6],
];
console.log(rows[0].map((_, i) => rows.map((row) => row[i])));
