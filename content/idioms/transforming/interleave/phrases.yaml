- id: interleave
  holes: { xs: 'list[int]', ys: 'list[int]' }
  code:
    python: '[x for pair in zip(xs, ys) for x in pair]'
    clojure: (interleave xs ys)
    scala: xs.zip(ys).flatMap((x, y) => List(x, y))
    go: |
      var both []int
      for i := range min(len(xs), len(ys)) {
        both = append(both, xs[i], ys[i])
      }
      => both
