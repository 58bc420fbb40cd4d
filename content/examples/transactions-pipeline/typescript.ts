// step data
type Payment = {
  customer: string;
  category: string;
  cents: number;
};

const payments: Payment[] = [
  { customer: "Dev", category: "travel", cents: 9000 },
  { customer: "Ada", category: "food", cents: 1250 },
  { customer: "Cleo", category: "travel", cents: 12000 },
  { customer: "Ada", category: "books", cents: 4000 },
  { customer: "Ben", category: "travel", cents: 15500 },
  { customer: "Cleo", category: "travel", cents: -11000 },
  { customer: "Ada", category: "food", cents: 3750 },
  { customer: "Ben", category: "food", cents: 800 },
];

// step summarise
type Summary = {
  customer: string;
  total: number;
  count: number;
  byCategory: Map<string, number>;
};

function summarise(customer: string, own: Payment[]): Summary {
  const byCategory = new Map<string, number>();
  for (const { category, cents } of own) {
    byCategory.set(
      category,
      (byCategory.get(category) ?? 0) + cents,
    );
  }
  const total = own.reduce((sum, p) => sum + p.cents, 0);
  return { customer, total, count: own.length, byCategory };
}

// step group
function summariseAll(payments: Payment[]): Summary[] {
  const groups = Map.groupBy(payments, (p) => p.customer);
  return [...groups].map(([name, own]) => summarise(name, own));
}

// step rank
function rankedAbove(threshold: number, all: Summary[]): Summary[] {
  return all
    .filter((s) => s.total > threshold)
    .sort(
      (a, b) =>
        b.total - a.total || a.customer.localeCompare(b.customer),
    );
}

// step print
for (const s of rankedAbove(5000, summariseAll(payments))) {
  console.log(`${s.customer}: total ${s.total}, count ${s.count}`);
  for (const category of [...s.byCategory.keys()].sort()) {
    console.log(`  ${category} ${s.byCategory.get(category)}`);
  }
}
