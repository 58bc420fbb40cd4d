const offsets = new Set([-3, 3, 4]);
console.log(
  offsets.values().reduce((sum, n) => sum + Math.abs(n), 0),
);
