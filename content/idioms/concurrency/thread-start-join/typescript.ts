import { once } from "node:events";
import { setTimeout } from "node:timers/promises";
import {
  parentPort,
  Worker,
  workerData,
} from "node:worker_threads";

if (parentPort) {
  await setTimeout(100);
  parentPort.postMessage(Buffer.byteLength(workerData));
} else {
  const replies = ["home", "pricing"].map(async (page) => {
    const file = import.meta.filename;
    const worker = new Worker(file, { workerData: page });
    const [size] = await once(worker, "message");
    return size;
  });
  console.log(await Promise.all(replies));
}
