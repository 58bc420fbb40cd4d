import { parseArgs } from "node:util";

const [command, ...args] = process.argv.slice(2);
switch (command) {
  case "status":
    console.log("running");
    break;
  case "scale": {
    const { values } = parseArgs({
      args,
      options: { replicas: { type: "string", default: "1" } },
    });
    console.log("scaling to", Number(values.replicas));
    break;
  }
  default:
    console.error("usage: tool status|scale");
    process.exitCode = 2;
}
