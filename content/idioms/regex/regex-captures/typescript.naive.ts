function parseScore(text: string): [number, number] | null {
  const match = /^(\d+)-(\d+)$/.exec(text);
  if (!match) return null;
  const [home, away] = match;
  return [Number(home), Number(away)];
}

for (const text of ["3-1", "postponed"]) {
  const score = parseScore(text);
  if (score) console.log("margin", score[0] - score[1]);
}
