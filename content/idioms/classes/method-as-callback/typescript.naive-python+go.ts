class Till {
  total = 0;
  add(cents: number): void {
    this.total += cents;
  }
}

function eachSale(handle: (cents: number) => void): void {
  for (const cents of [250, 400]) handle(cents);
}

const till = new Till();
eachSale(till.add);
console.log(till.total);
