import { existsSync } from "node:fs";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";

const folder = await mkdtemp(path.join(tmpdir(), "export-"));
const draft = path.join(folder, "draft.txt");
try {
  await writeFile(draft, "first try");
  console.log(existsSync(draft));
} finally {
  await rm(folder, { recursive: true });
}
console.log(existsSync(draft));
