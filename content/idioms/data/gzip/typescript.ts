import { gunzipSync, gzipSync } from "node:zlib";

const text = "GET /health 200\n".repeat(100);
const packed = gzipSync(text);
console.log(packed.length < text.length);
console.log(gunzipSync(packed).toString() === text);
