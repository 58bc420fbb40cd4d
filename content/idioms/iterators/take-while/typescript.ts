const temps = [-4, -2, 3, -1, 6];
const found = temps.findIndex((t) => t >= 0);
const end = found === -1 ? temps.length : found;
console.log(temps.slice(0, end));
console.log(temps.slice(end));
