function service(name: string) {
  console.log("start", name);
  const stop = () => console.log("stop", name);
  return { name, [Symbol.dispose]: stop };
}

function withApp(body: (api: string) => void) {
  using db = service("db");
  using api = service(`api on ${db.name}`);
  body(api.name);
}

withApp((api) => console.log("using", api));
