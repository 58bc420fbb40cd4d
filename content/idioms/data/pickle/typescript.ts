import { deserialize, serialize } from "node:v8";

const saved = serialize(new Map([[2024, ["gold", "silver"]]]));
console.log(deserialize(saved));
