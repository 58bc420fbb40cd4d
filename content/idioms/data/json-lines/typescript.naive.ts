import { readFile, writeFile } from "node:fs/promises";

await writeFile("rides.jsonl", '{"tip": 3}\n{}\n{"tip": 2}\n');

const text = await readFile("rides.jsonl", "utf8");
const rides = text.split("\n").map((line) => JSON.parse(line));
console.log(rides.reduce((sum, ride) => sum + (ride.tip ?? 0), 0));
