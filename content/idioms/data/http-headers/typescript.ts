import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";

const server = createServer((request, response) => {
  response.writeHead(200, {
    "Content-Language": request.headers["accept-language"],
    Vary: ["Accept-Language", "Origin"],
    Connection: "close",
  });
  response.end();
});
await once(server.listen(0, "127.0.0.1"), "listening");
const { port } = server.address() as AddressInfo;
const url = `http://127.0.0.1:${port}`;
// show
const headers = { "Accept-Language": "fr" };
const response = await fetch(url, { headers });
console.log(response.headers.get("content-language"));
console.log(response.headers.get("ETag") ?? "untagged");
console.log(response.headers.get("Vary")); // sent twice
// hide
server.close();
