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
