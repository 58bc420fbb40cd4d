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
  differs:
    - { in: scala, cause: integer-overflow, when: a total does not fit in 32 bits }
  exact:
    scala: xs.scanLeft(0L)(_ + _).tail
