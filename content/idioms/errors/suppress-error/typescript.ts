import { unlinkSync } from "node:fs";

try {
  unlinkSync("stale.lock");
} catch (error) {
  const { code } = error as NodeJS.ErrnoException;
  if (code !== "ENOENT") throw error;
}
console.log("ready");
