- id: pairs
  label: Into pairs
  holes: { xs: 'list[int]', ys: 'list[int]' }
  code:
    python: list(zip(xs, ys))
    clojure: (map vector xs ys)
    scala: xs.zip(ys)
    go: |
      pairs := make([][2]int, min(len(xs), len(ys)))
      for i := range pairs { pairs[i] = [2]int{xs[i], ys[i]} }
      => pairs

- id: combine
  label: Combine item by item
  holes: { xs: 'list[int]', ys: 'list[int]' }
  code:
    python: '[x + y for x, y in zip(xs, ys)]'
    clojure: (map + xs ys)
    scala: xs.lazyZip(ys).map(_ + _)
    go: |
      sums := make([]int, min(len(xs), len(ys)))
      for i := range sums { sums[i] = xs[i] + ys[i] }
      => sums
