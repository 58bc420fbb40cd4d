import { setTimeout as sleep } from "node:timers/promises";

const sent: string[] = [];

async function send(name: string): Promise<string> {
  sent.push(name);
  return `mailed ${name}`;
}

const mails = ["Ada", "Bo"].map((name) => () => send(name));
await sleep(100); // waiting for approval
console.log(sent.length, "sent");
const results = await Promise.all(mails.map((start) => start()));
console.log(results.join(", "));
