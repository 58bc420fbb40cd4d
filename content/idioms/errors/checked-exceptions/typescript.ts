import { readFileSync } from "node:fs";

/** @throws if the file cannot be read. */
function load(name: string): string {
  return readFileSync(name, "utf8");
}

try {
  console.log(load("motd.txt"));
} catch {
  console.log("no message today");
}
