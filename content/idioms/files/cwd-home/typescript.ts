import { homedir } from "node:os";
import path from "node:path";

const config = path.join(homedir(), ".config", "notes");
console.log(path.relative(homedir(), config));
console.log(
  path.join(process.cwd(), "out") === path.resolve("out"),
);
