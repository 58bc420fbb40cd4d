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
    java: |
      IntStream.range(0, Math.min(xs.size(), ys.size())).boxed()
          .flatMap(i -> Stream.of(xs.get(i), ys.get(i)))
          .toList()
    typescript: xs.slice(0, ys.length).flatMap((x, i) => [x, ys[i]])
    rust: xs.iter().zip(&ys).flat_map(|(x, y)| [x, y]).collect::<Vec<_>>()
    ruby: hosts.take(guests.size).zip(guests).flatten(1)
