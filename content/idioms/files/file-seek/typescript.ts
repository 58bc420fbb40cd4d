import { open } from "node:fs/promises";
// hide
import { writeFile } from "node:fs/promises";

await writeFile("codes.dat", "AMS BER CDG DUB");
// show
const file = await open("codes.dat");
try {
  const position = (await file.stat()).size - 3;
  const code = Buffer.alloc(3);
  await file.read(code, { position });
  console.log(position, code.toString());
} finally {
  await file.close();
}
