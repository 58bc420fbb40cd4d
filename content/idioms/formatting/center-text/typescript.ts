const title = " Menu ";
const half = (15 + title.length) / 2;
console.log(title.padStart(half, "=").padEnd(15, "="));
