import { randomBytes } from "node:crypto";

const token = randomBytes(16).toString("hex");
console.log(
  token.length,
  token === randomBytes(16).toString("hex"),
);
