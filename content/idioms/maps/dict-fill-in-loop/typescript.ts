const readings: [string, number][] = [
  ["hall", 18],
  ["loft", 12],
  ["hall", 21],
];
const peaks = new Map<string, number>();
for (const [room, temp] of readings) {
  peaks.set(room, Math.max(temp, peaks.get(room) ?? temp));
}
console.log(peaks);
