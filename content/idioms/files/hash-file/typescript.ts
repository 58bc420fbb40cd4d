import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
// hide
import { writeFile } from "node:fs/promises";

await writeFile("backup.bin", "invoice 42\n".repeat(100_000));
// show
const hash = createHash("sha256");
for await (const chunk of createReadStream("backup.bin")) {
  hash.update(chunk);
}
console.log(hash.digest("hex"));
