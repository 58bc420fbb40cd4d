const balances = { checking: 100, savings: 0 };

async function save(amount: number): Promise<void> {
  if (balances.checking >= amount) {
    balances.checking -= amount;
    balances.savings += amount;
  }
}

await Promise.all(Array.from({ length: 5 }, () => save(30)));
console.log(balances.checking, balances.savings);
