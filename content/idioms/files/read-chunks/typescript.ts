import { createReadStream } from "node:fs";
// hide
import { writeFile } from "node:fs/promises";

await writeFile("blob.bin", "0123456789");
// show
const file = createReadStream("blob.bin", { highWaterMark: 4 });
for await (const chunk of file) console.log([...chunk]);
