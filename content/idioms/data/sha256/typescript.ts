import { createHash } from "node:crypto";

console.log(
  createHash("sha256").update("invoice 42").digest("hex"),
);
