const ready = Promise.withResolvers<void>();

async function serve(): Promise<void> {
  await ready.promise;
  console.log("serving");
}

const server = serve();
console.log("cache warmed");
ready.resolve();
await server;
