import { globSync } from "node:fs";
// hide
import { mkdir, writeFile } from "node:fs/promises";

await mkdir("sales");
for (const name of [
  "2024-q4.csv",
  "2025-q1.csv",
  "2025-q2.csv",
  "2025-q2.pdf",
]) {
  await writeFile(`sales/${name}`, "");
}
// show
for (const path of globSync("sales/2025-*.csv").sort()) {
  console.log(path);
}
