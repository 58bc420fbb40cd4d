function* chain<T>(...sources: Iterable<T>[]) {
  for (const source of sources) yield* source;
}

const reserved = [22, 80];
const spare = new Set([8000, 8001]);
for (const port of chain(reserved, spare)) console.log(port);
