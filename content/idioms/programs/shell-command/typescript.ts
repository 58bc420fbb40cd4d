import { execSync } from "node:child_process";

const out = execSync("echo ready | tr a-z A-Z", {
  encoding: "utf8",
});
console.log(out.trim());
