import { spawn } from "node:child_process";
import { createInterface } from "node:readline";

const child = spawn("seq", ["3"], {
  stdio: ["ignore", "pipe", "inherit"],
});
for await (const line of createInterface(child.stdout)) {
  console.log("step", line);
}
