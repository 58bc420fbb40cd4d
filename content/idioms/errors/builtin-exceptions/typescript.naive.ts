const scores = [7, 9];
const ages: Record<string, number> = { ann: 31 };

for (const [attempt, problem] of [
  [() => scores[2], "bad index"],
  [() => 10 / (scores[0] - 7), "zero divisor"],
  [() => ages["bob"] + 1, "missing key"],
] as const) {
  try {
    console.log(attempt());
  } catch {
    console.log(problem);
  }
}
