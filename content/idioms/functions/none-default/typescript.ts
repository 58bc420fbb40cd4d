function connect({ retries = 3 }: { retries?: number } = {}) {
  console.log("retries", retries);
}

connect();
connect({ retries: 0 });
