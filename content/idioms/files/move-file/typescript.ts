import { readdir, rename } from "node:fs/promises";
// hide
import { mkdir, writeFile } from "node:fs/promises";

await mkdir("inbox");
await mkdir("done");
await writeFile("inbox/scan.pdf", "");
await writeFile("done/2024.pdf", "");
// show
await rename("inbox/scan.pdf", "done/2025.pdf");
console.log((await readdir("done")).sort());
