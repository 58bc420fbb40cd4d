import { createReadStream, writeFileSync } from "node:fs";
import { Readable } from "node:stream";
import { text } from "node:stream/consumers";

// hide
writeFileSync("note.txt", "from disk");
// show
async function shout(source: Readable): Promise<string> {
  return (await text(source)).toUpperCase();
}

console.log(await shout(Readable.from("from memory")));
console.log(await shout(createReadStream("note.txt")));
