import { execFileSync } from "node:child_process";

const out = execFileSync("sh", ["-c", 'echo "$TITLE"; sort'], {
  input: "plum\nfig\n",
  env: { ...process.env, TITLE: "Fruit" },
  encoding: "utf8",
});
process.stdout.write(out);
