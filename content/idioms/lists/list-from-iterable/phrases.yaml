- id: iterator
  label: From an iterator
  code:
    python: list(countdown)
    clojure: (vec countdown)
    scala: countdown.toList
    go: slices.Collect(countdown)
    java: |
      var words = new ArrayList<String>();
      countdown.forEachRemaining(words::add);
    typescript: |
      [...countdown]
    rust: |
      let words: Vec<_> = countdown.collect();
    ruby: countdown.to_a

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
    java: IntStream.range(0, n).boxed().toList()
    typescript: |
      Array.from({ length: n }, (_, i) => i)
    rust: (0..n).collect::<Vec<_>>()
    ruby: (0...3).to_a
