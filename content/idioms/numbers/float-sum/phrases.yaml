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
    java: xs.stream().mapToDouble(x -> x).sum()
    typescript: |
      let sum = 0;
      let lost = 0;
      for (const x of xs) {
        const next = sum + (x + lost);
        lost = x + lost - (next - sum);
        sum = next;
      }
      => sum
    rust: |
      let (mut sum, mut lost) = (0.0, 0.0);
      for x in xs {
          let next = sum + (x + lost);
          lost = x + lost - (next - sum);
          sum = next;
      }
      => sum
    ruby: weights.sum
  differs:
    - { in: [clojure, scala, go], cause: float-rounding, when: the two ways of correcting the error round the last digit differently }
    - { in: [java, typescript, rust], cause: float-rounding, when: the two ways of correcting the error round the last digit differently }
