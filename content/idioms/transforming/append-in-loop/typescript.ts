const lines = [" milk", "# fruit", "figs "];
const items = lines
  .filter((line) => !line.startsWith("#"))
  .map((line) => line.trim());
console.log(items);
