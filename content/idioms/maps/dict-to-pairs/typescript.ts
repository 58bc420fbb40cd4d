const floors = { ann: 2, bo: 1, cy: 2 };
const pairs = Object.entries(floors)
  .map(([name, floor]) => [floor, name] as const)
  .sort((a, b) => a[0] - b[0] || a[1].localeCompare(b[1]));
console.log(pairs);
