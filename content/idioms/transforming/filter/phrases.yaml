- id: keep
  label: By a test
  holes: { xs: 'list[int]', limit: int }
  code:
    python: '[x for x in xs if x > limit]'
    clojure: '(filter #(> % limit) xs)'
    scala: xs.filter(_ > limit)
    go: |
      var kept []int
      for _, x := range xs {
        if x > limit { kept = append(kept, x) }
      }
      => kept

- id: non-empty
  label: Drop empty strings
  holes: { xs: 'list[str]' }
  code:
    python: list(filter(None, xs))
    clojure: (remove empty? xs)
    scala: xs.filter(_.nonEmpty)
    go: |
      var kept []string
      for _, x := range xs {
        if x != "" { kept = append(kept, x) }
      }
      => kept
