import { styleText } from "node:util";

const interactive = Boolean(process.stdout.isTTY); // piped here
console.log("terminal:", interactive);
console.log(styleText("green", "passed"));
