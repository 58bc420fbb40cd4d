- id: take
  label: Take
  holes: { xs: 'list[int]', limit: int }
  code:
    python: |
      from itertools import takewhile
      list(takewhile(lambda x: x < limit, xs))
    clojure: |
      (take-while #(< % limit) xs)
    scala: xs.takeWhile(_ < limit)
    go: |
      import "slices"
      end := slices.IndexFunc(xs, func(x int) bool { return x >= limit })
      if end < 0 { end = len(xs) }
      run := xs[:end]
      => run

- id: drop
  label: Drop
  holes: { xs: 'list[int]', limit: int }
  code:
    python: |
      from itertools import dropwhile
      list(dropwhile(lambda x: x < limit, xs))
    clojure: |
      (drop-while #(< % limit) xs)
    scala: xs.dropWhile(_ < limit)
    go: |
      rest := xs
      for len(rest) > 0 && rest[0] < limit { rest = rest[1:] }
      => rest
