- id: padded
  holes: { xs: 'vector[int]', ys: 'vector[int]', fill: int }
  code:
    python: |
      from itertools import zip_longest
      list(zip_longest(xs, ys, fillvalue=fill))
    clojure: |
      (for [i (range (max (count xs) (count ys)))]
        [(nth xs i fill) (nth ys i fill)])
    scala: xs.zipAll(ys, fill, fill)
    go: |
      pairs := make([][2]int, max(len(xs), len(ys)))
      for i := range pairs {
        pairs[i] = [2]int{fill, fill}
        if i < len(xs) { pairs[i][0] = xs[i] }
        if i < len(ys) { pairs[i][1] = ys[i] }
      }
      => pairs
    java: |
      IntStream.range(0, Math.max(xs.size(), ys.size()))
          .mapToObj(i -> List.of(
              i < xs.size() ? xs.get(i) : fill,
              i < ys.size() ? ys.get(i) : fill))
          .toList()
    typescript: |
      Array.from({ length: Math.max(xs.length, ys.length) }, (_, i) => [
        xs[i] ?? fill,
        ys[i] ?? fill,
      ])
    rust: |
      let at = |v: &[i64], i: usize| v.get(i).copied().unwrap_or(fill);
      let pairs: Vec<_> = (0..xs.len().max(ys.len()))
          .map(|i| (at(&xs, i), at(&ys, i)))
          .collect();
      => pairs
    ruby: Array.new(size) { [planned.fetch(it, 0), done.fetch(it, 0)] }
