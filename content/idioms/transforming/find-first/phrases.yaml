- id: or-nothing
  label: Or nothing
  holes: { xs: 'list[int]', limit: int }
  code:
    python: next((x for x in xs if x > limit), None)
    clojure: '(first (filter #(> % limit) xs))'
    scala: xs.find(_ > limit)
    go: |
      import "slices"
      i := slices.IndexFunc(xs, func(x int) bool { return x > limit })
      var found *int
      if i >= 0 { found = &xs[i] }
      => found

- id: must-exist
  label: When there must be one
  holes: { xs: 'list[int]', limit: int }
  code:
    python: next(x for x in xs if x > limit)
    clojure: '(first (filter #(> % limit) xs))'
    scala: xs.find(_ > limit).get
    go: |
      import "slices"
      xs[slices.IndexFunc(xs, func(x int) bool { return x > limit })]
  differs:
    - { in: clojure, cause: quiet-failure, when: no item passes }
