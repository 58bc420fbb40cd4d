import { readdir } from "node:fs/promises";
import path from "node:path";
// hide
import { mkdir, writeFile } from "node:fs/promises";

await mkdir("docs/api/v2", { recursive: true });
for (const name of [
  "index.md",
  "api/auth.md",
  "api/logo.png",
  "api/v2/users.md",
]) {
  await writeFile(`docs/${name}`, "");
}
// show
const names = await readdir("docs", { recursive: true });
for (const name of names.sort()) {
  if (name.endsWith(".md")) console.log(path.join("docs", name));
}
