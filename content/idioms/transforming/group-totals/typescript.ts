const spending = [
  { kind: "food", amount: 12 },
  { kind: "rent", amount: 700 },
  { kind: "food", amount: 30 },
];
const totals = new Map<string, number>();
for (const { kind, amount } of spending) {
  totals.set(kind, (totals.get(kind) ?? 0) + amount);
}
console.log(totals);
