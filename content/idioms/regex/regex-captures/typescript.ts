function parseScore(text: string): [number, number] | null {
  const match = /^(\d+)-(\d+)$/.exec(text);
  return match && [Number(match[1]), Number(match[2])];
}

for (const text of ["3-1", "postponed"]) {
  const score = parseScore(text);
  if (score) console.log("margin", score[0] - score[1]);
}
