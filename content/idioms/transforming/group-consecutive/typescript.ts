const days = ["sun", "sun", "rain", "sun"];
const runs: string[][] = [];
for (const day of days) {
  const run = runs.at(-1);
  if (run?.[0] === day) run.push(day);
  else runs.push([day]);
}
console.log(runs);
