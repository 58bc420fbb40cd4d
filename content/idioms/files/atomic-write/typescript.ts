import { readFile, rename, writeFile } from "node:fs/promises";

// hide
await writeFile("state.txt", "v1");
// show
await writeFile("state.txt.tmp", "v2", { flush: true });
await rename("state.txt.tmp", "state.txt");
console.log(await readFile("state.txt", "utf8"));
