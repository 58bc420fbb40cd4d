- id: compensated
  holes: { xs: 'list[float]' }
  code:
    python: sum(xs)
    clojure: (.sum (java.util.Arrays/stream (double-array xs)))
    scala: java.util.Arrays.stream(xs.toArray).sum
    go: |
      var sum, lost float64
      for _, x := range xs {
        adjusted := x - lost
        next := sum + adjusted
        sum, lost = next, (next-sum)-adjusted
      }
      => sum
  differs:
    - { in: [clojure, scala, go], cause: float-rounding, when: the two ways of correcting the error round the last digit differently }
