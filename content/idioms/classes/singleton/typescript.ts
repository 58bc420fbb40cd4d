class Pool {
  readonly size = 4;
  constructor() {
    console.log("connecting");
  }
}

let shared: Pool | undefined;

function pool(): Pool {
  shared ??= new Pool();
  return shared;
}

console.log("started");
console.log(pool().size, pool().size);
