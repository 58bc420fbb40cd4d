import { copyFile, readFile } from "node:fs/promises";
// hide
import { writeFile } from "node:fs/promises";

await writeFile("app.conf", "port=80");
await writeFile("app.bak", "stale");
// show
await copyFile("app.conf", "app.bak"); // app.bak exists
console.log(await readFile("app.bak", "utf8"));
