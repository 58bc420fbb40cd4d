const a = [1, 4, 9];
const b = [2, 4, 12, 15];
console.log([...a, ...b].sort((x, y) => x - y));
