import { setTimeout as sleep } from "node:timers/promises";

let running = 0;
let peak = 0;

async function download(_page: number): Promise<void> {
  peak = Math.max(peak, ++running);
  await sleep(20);
  running--;
}

// show
const pages = [0, 1, 2, 3, 4, 5].values();

async function worker(): Promise<void> {
  for (const page of pages) await download(page);
}

await Promise.all(Array.from({ length: 2 }, worker));
console.log(peak <= 2); // most downloads seen at once
