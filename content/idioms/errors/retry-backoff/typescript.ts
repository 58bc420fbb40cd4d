import { setTimeout as sleep } from "node:timers/promises";

// hide
let failures = 2;
async function request() {
  if (failures-- > 0) throw new Error("no route");
  return "200 OK";
}

// show
async function retry<T>(
  call: () => Promise<T>,
  attempts: number,
  delayMs: number,
): Promise<T> {
  for (let i = 1; i < attempts; i++) {
    try {
      return await call();
    } catch {
      console.log("waiting", delayMs, "ms");
      await sleep(delayMs);
      delayMs *= 2;
    }
  }
  return call();
}

console.log(await retry(request, 4, 10));
