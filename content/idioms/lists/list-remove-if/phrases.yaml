- id: drop-below
  holes: { xs: 'vector[int]', limit: int }
  code:
    python: |
      xs[:] = [x for x in xs if x >= limit]
      => xs
    clojure: |
      (filterv #(>= % limit) xs)
    scala: xs.filter(_ >= limit)
    go: |
      import "slices"
      xs = slices.DeleteFunc(xs, func(x int) bool { return x < limit })
      => xs
