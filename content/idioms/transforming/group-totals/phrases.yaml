- id: totals
  holes: { expenses: 'list[Expense{kind: str, amount: int}]' }
  like:
    expenses:
      - [{ kind: food, amount: 12 }, { kind: rent, amount: 700 }, { kind: food, amount: 30 }]
      - [{ kind: bus, amount: 3 }, { kind: bus, amount: -3 }, { kind: tea, amount: 0 }, { kind: bus, amount: 8 }]
      - [{ kind: land, amount: 900000000 }, { kind: land, amount: 800000000 }, { kind: land, amount: 700000000 }]
  code:
    python: |
      from collections import defaultdict
      totals = defaultdict(int)
      for e in expenses:
          totals[e.kind] += e.amount
      => totals
    clojure: |
      (reduce (fn [totals {:keys [kind amount]}]
                (update totals kind (fnil + 0) amount))
              {}
              expenses)
    scala: expenses.groupMapReduce(_.kind)(_.amount)(_ + _)
    go: |
      totals := map[string]int{}
      for _, e := range expenses { totals[e.Kind] += e.Amount }
      => totals
    java: |
      expenses.stream().collect(Collectors.groupingBy(
          Expense::kind, Collectors.summingInt(Expense::amount)))
    typescript: |
      const totals = new Map<string, number>();
      for (const e of expenses) {
        totals.set(e.kind, (totals.get(e.kind) ?? 0) + e.amount);
      }
      => totals
    rust: |
      use std::collections::HashMap;
      let mut totals = HashMap::new();
      for e in &expenses {
          *totals.entry(&e.kind).or_insert(0) += e.amount;
      }
      => totals
    ruby: |
      totals = Hash.new(0)
      spending.each { |kind, amount| totals[kind] += amount }
  differs:
    - { in: scala, cause: integer-overflow, when: a total does not fit in 32 bits }
    - { in: [java], cause: integer-overflow, when: a total does not fit in 32 bits }
  exact:
    scala: expenses.groupMapReduce(_.kind)(_.amount.toLong)(_ + _)
    java: |
      expenses.stream().collect(Collectors.groupingBy(
          Expense::kind, Collectors.summingLong(Expense::amount)))
