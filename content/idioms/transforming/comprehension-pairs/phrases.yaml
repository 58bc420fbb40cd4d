- id: every-pair
  holes: { xs: 'list[int]', ys: 'list[int]' }
  code:
    python: '[(x, y) for x in xs for y in ys]'
    clojure: (for [x xs, y ys] [x y])
    scala: for x <- xs; y <- ys yield (x, y)
    go: |
      var pairs [][2]int
      for _, x := range xs {
        for _, y := range ys { pairs = append(pairs, [2]int{x, y}) }
      }
      => pairs
