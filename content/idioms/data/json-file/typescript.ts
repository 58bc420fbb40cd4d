import { readFile, writeFile } from "node:fs/promises";

const scores = { ann: [9, 7], bo: [] };
await writeFile("scores.json", JSON.stringify(scores));

console.log(JSON.parse(await readFile("scores.json", "utf8")));
