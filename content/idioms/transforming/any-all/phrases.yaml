- id: any
  label: Any
  holes: { xs: 'list[int]', limit: int }
  code:
    python: any(x > limit for x in xs)
    clojure: '(boolean (some #(> % limit) xs))'
    scala: xs.exists(_ > limit)
    go: |
      import "slices"
      slices.ContainsFunc(xs, func(x int) bool { return x > limit })

- id: all
  label: All
  holes: { xs: 'list[int]', limit: int }
  code:
    python: all(x > limit for x in xs)
    clojure: '(every? #(> % limit) xs)'
    scala: xs.forall(_ > limit)
    go: |
      import "slices"
      !slices.ContainsFunc(xs, func(x int) bool { return x <= limit })
