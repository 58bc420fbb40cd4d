- id: totals
  holes: { xs: 'list[int]' }
  code:
    python: |
      from itertools import accumulate
      list(accumulate(xs))
    clojure: (rest (reductions + 0 xs))
    scala: xs.scanLeft(0)(_ + _).tail
    go: |
      import "slices"
      totals := slices.Clone(xs)
      for i := 1; i < len(totals); i++ { totals[i] += totals[i-1] }
      => totals
    java: xs.stream().gather(Gatherers.scan(() -> 0, Integer::sum)).toList()
    typescript: |
      let total = 0;
      const totals = xs.map((x) => (total += x));
      => totals
    rust: |
      xs.iter()
          .scan(0, |total, x| { *total += x; Some(*total) })
          .collect::<Vec<_>>()
    ruby: |
      total = 0
      … payments.map { total += it }
    haskell: scanl1 (+) payments
  differs:
    - { in: scala, cause: integer-overflow, when: a total does not fit in 32 bits }
    - { in: [java], cause: integer-overflow, when: a total does not fit in 32 bits }
  exact:
    scala: xs.scanLeft(0L)(_ + _).tail
    java: |
      xs.stream()
          .gather(Gatherers.scan(() -> 0L, (total, x) -> total + x))
          .toList()
