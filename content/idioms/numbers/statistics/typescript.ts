const sum = (xs: number[]) => xs.reduce((a, b) => a + b, 0);

const times = [9, 1, 3, 1].toSorted((a, b) => a - b);
const n = times.length;
const mean = sum(times) / n;
const mid = (n - 1) / 2;
const median = (times[Math.floor(mid)] + times[Math.ceil(mid)]) / 2;
const squares = sum(times.map((t) => (t - mean) ** 2));
console.log(mean, median, Math.sqrt(squares / (n - 1)).toFixed(2));
