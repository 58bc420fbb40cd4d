const signal = ["lo", "lo", "lo", "hi", "lo", "lo"];
const runs: [count: number, value: string][] = [];
for (const value of signal) {
  const last = runs.at(-1);
  if (last?.[1] === value) last[0] += 1;
  else runs.push([1, value]);
}
console.log(runs);
console.log(new Map(runs.map(([n, v]) => [v, n]))); // latest run
