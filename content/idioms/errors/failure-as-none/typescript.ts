function rate(hits: number, total: number): number | undefined {
  if (total === 0) return undefined;
  return Math.floor((100 * hits) / total);
}

for (const total of [4, 0]) {
  const percent = rate(0, total);
  if (percent !== undefined) console.log(percent, "percent");
  else console.log("no data");
}
