import { log as print } from "node:console";

const { sqrt: root } = Math;

print(Math.hypot(1.5, 2), root(2.25));
print("north".toUpperCase());
print([1, 2, 3].toReversed());
