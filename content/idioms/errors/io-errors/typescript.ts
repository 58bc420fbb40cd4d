import { readFileSync, writeFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";

// hide
writeFileSync("cut.gz", Uint8Array.of(0x1f, 0x8b, 8));
// show
for (const name of ["cut.gz", "none.gz"]) {
  try {
    console.log(gunzipSync(readFileSync(name)).length);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "Z_BUF_ERROR") console.log(name, "is cut short");
    else console.log(name, "cannot be read");
  }
}
