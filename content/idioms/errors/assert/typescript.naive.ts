function splitBill(cents: number, people: number): number {
  const share = Math.floor(cents / people);
  console.assert(share * people === cents, "cents went missing");
  return share;
}

console.log(splitBill(900, 3));
console.log(splitBill(1000, 3));
