import { stat, writeFile } from "node:fs/promises";

for (const encoding of ["utf8", "latin1"] as const) {
  await writeFile("guest.txt", "Zoë", encoding);
  console.log((await stat("guest.txt")).size, "bytes");
}
