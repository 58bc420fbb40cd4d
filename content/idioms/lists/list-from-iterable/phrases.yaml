- id: iterator
  label: From an iterator
  code:
    python: list(countdown)
    clojure: (vec countdown)
    scala: countdown.toList
    go: slices.Collect(countdown)

- id: range
  label: From a range
  holes: { n: int(-5..300) }
  code:
    python: list(range(n))
    clojure: (vec (range n))
    scala: (0 until n).toList
    go: |
      var numbers []int
      for i := range n { numbers = append(numbers, i) }
      => numbers
