import { open, writeFile } from "node:fs/promises";

await writeFile("rides.jsonl", '{"tip": 3}\n{}\n{"tip": 2}\n');

let total = 0;
for await (const line of (await open("rides.jsonl")).readLines()) {
  const ride: { tip?: number } = JSON.parse(line);
  total += ride.tip ?? 0;
}
console.log(total);
