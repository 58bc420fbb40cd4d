// hide
function connect(name: string): Disposable {
  return { [Symbol.dispose]: () => console.log("close", name) };
}

// show
{
  using stack = new DisposableStack();
  const names = ["eu", "us", "asia"];
  const shards = names.map((name) => stack.use(connect(name)));
  console.log("query", shards.length);
}
