function* account(
  balance: number,
): Generator<number, never, number> {
  while (true) {
    const change = yield balance;
    balance = Math.max(0, balance + change);
  }
}

const wallet = account(10);
wallet.next();
for (const change of [5, -40, 7]) {
  console.log(wallet.next(change).value);
}
