const rows = [
  ["NAME", "STATE"],
  ["scheduler", "up"],
  ["db", "down"],
];
const width = Math.max(...rows.map(([name]) => name.length));
for (const [name, state] of rows) {
  console.log(`${name.padEnd(width)}  ${state}`);
}
