import { readFile, readlink, symlink } from "node:fs/promises";
// hide
import { writeFile } from "node:fs/promises";

await writeFile("v2.txt", "second");
// show
await symlink("v2.txt", "latest.txt");
console.log(await readlink("latest.txt"));
console.log(await readFile("latest.txt", "utf8"));
