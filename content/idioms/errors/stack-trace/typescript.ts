function average(total: number, count: number): number {
  if (count === 0) throw new RangeError("no items");
  return total / count;
}

try {
  average(10, 0);
} catch (error) {
  const trace = error instanceof Error ? error.stack : undefined;
  console.log(trace?.includes("average"));
}
