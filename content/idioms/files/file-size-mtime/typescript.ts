import { stat, utimes } from "node:fs/promises";
// hide
import { writeFile } from "node:fs/promises";

await writeFile("note.txt", "naïve");
// show
await utimes("note.txt", 1_700_000_000, 1_700_000_000);
const info = await stat("note.txt");
console.log(info.size, Math.floor(info.mtimeMs / 1000));
