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
