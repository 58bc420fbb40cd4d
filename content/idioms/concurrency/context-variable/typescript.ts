import { AsyncLocalStorage } from "node:async_hooks";
import { setImmediate } from "node:timers/promises";

const requestId = new AsyncLocalStorage<string>();
const tag = (text: string) => `${requestId.getStore()}: ${text}`;

function handle(name: string): Promise<string> {
  return requestId.run(name, async () => {
    await setImmediate();
    return tag("saved");
  });
}

for (const line of await Promise.all(["r1", "r2"].map(handle))) {
  console.log(line);
}
