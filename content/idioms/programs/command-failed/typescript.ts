import { spawnSync } from "node:child_process";

const script = "echo no space >&2; exit 3";
const result = spawnSync("sh", ["-c", script], {
  encoding: "utf8",
});
if (result.error) throw result.error;
if (result.status !== 0) {
  console.log(result.status, result.stderr.trim());
}
