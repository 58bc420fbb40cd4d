import { stdin, stdout } from "node:process";
import { createInterface } from "node:readline/promises";

const terminal = createInterface(stdin, stdout);
const name = await terminal.question("Name? ");
terminal.close();
console.log("Hello", name);
