import { once } from "node:events";
import { type AddressInfo, connect, createServer } from "node:net";
import { createInterface } from "node:readline";

const server = createServer(async (peer) => {
  const [request] = await once(createInterface(peer), "line");
  peer.end(`${request.toUpperCase()}\n`);
});
await once(server.listen(0, "127.0.0.1"), "listening");
const { port } = server.address() as AddressInfo;

const client = connect(port, "127.0.0.1");
client.write("ping\n");
for await (const line of createInterface(client)) console.log(line);
server.close();
