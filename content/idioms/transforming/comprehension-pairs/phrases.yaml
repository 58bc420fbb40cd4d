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
    java: |
      xs.stream()
          .flatMap(x -> ys.stream().map(y -> List.of(x, y)))
          .toList()
    typescript: xs.flatMap((x) => ys.map((y) => [x, y]))
    rust: |
      xs.iter()
          .flat_map(|x| ys.iter().map(move |y| (x, y)))
          .collect::<Vec<_>>()
    ruby: systems.product(chips)
