- id: pairs
  holes: { xs: 'vector[int]' }
  code:
    python: |
      from itertools import combinations
      list(combinations(xs, 2))
    clojure: |
      (for [i (range (count xs)), b (drop (inc i) xs)]
        [(nth xs i) b])
    scala: xs.indices.combinations(2).map(_.map(xs)).toList
    go: |
      var pairs [][2]int
      for i, a := range xs {
        for _, b := range xs[i+1:] {
          pairs = append(pairs, [2]int{a, b})
        }
      }
      => pairs
    java: |
      IntStream.range(0, xs.size()).boxed()
          .flatMap(i -> xs.stream().skip(i + 1)
              .map(b -> List.of(xs.get(i), b)))
          .toList()
    typescript: xs.flatMap((a, i) => xs.slice(i + 1).map((b) => [a, b]))
    rust: |
      xs.iter()
          .enumerate()
          .flat_map(|(i, a)| xs[i + 1..].iter().map(move |b| (a, b)))
          .collect::<Vec<_>>()
    ruby: coins.combination(2).to_a
