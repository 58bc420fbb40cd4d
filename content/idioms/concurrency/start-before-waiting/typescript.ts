const reply = Promise.withResolvers<void>();

async function load(topic: string): Promise<number> {
  console.log("request", topic);
  await reply.promise;
  return new TextEncoder().encode(topic).length;
}

const prices = load("prices");
const stock = load("stock");
console.log("server replies");
reply.resolve();
console.log((await prices) + (await stock));
