import { createHmac } from "node:crypto";

const sign = (message: string) =>
  createHmac("sha256", "s3cret").update(message).digest();

const signature = sign("pay 10");
console.log(signature.toString("hex"));
for (const message of ["pay 10", "pay 99"]) {
  console.log(signature === sign(message));
}
