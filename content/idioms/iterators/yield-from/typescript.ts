const reports: Record<string, string[]> = {
  eva: ["tom", "uma"],
  tom: ["ian"],
};

function* staff(boss: string): Generator<string> {
  yield boss;
  for (const person of reports[boss] ?? []) yield* staff(person);
}

console.log([...staff("eva")]);
