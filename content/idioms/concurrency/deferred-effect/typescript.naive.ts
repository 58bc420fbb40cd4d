import { setTimeout as sleep } from "node:timers/promises";

const sent: string[] = [];

async function send(name: string): Promise<string> {
  sent.push(name);
  return `mailed ${name}`;
}

const mails = ["Ada", "Bo"].map(send);
await sleep(100); // waiting for approval
console.log(sent.length, "sent");
console.log((await Promise.all(mails)).join(", "));
