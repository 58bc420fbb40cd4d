const temps = [-4, -9, -2];
const missing: number[] = [];
console.log(Math.min(...temps), Math.max(...temps));
console.log(Math.max(...missing) || 0);
