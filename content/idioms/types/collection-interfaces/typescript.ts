function letters(words: Iterable<string>): number {
  let total = 0;
  for (const word of words) total += [...word].length;
  return total;
}

const names: readonly string[] = ["ann", "robert"];
const ages: ReadonlyMap<string, number> = new Map([["eve", 30]]);
const parts = "a,bc".split(",").values();
console.log(letters(names), letters(ages.keys()), letters(parts));
