- id: integers
  label: Integers
  holes: { xs: 'list[int]' }
  code:
    python: sum(xs)
    clojure: (reduce + xs)
    scala: xs.sum
    go: |
      total := 0
      for _, x := range xs { total += x }
      => total
  differs:
    - { in: scala, cause: integer-overflow, when: the total does not fit in 32 bits }
  exact:
    scala: xs.map(_.toLong).sum

- id: floats
  label: Floats
  holes: { xs: 'list[float]' }
  code:
    python: sum(xs)
    clojure: (reduce + xs)
    scala: xs.sum
    go: |
      total := 0.0
      for _, x := range xs { total += x }
      => total
  differs:
    - { in: [clojure, scala, go], cause: float-rounding, when: 'rounding errors build up, which Python''s sum corrects as it goes' }
