- id: distinct
  holes: { xs: 'list[str]' }
  code:
    python: list(dict.fromkeys(xs))
    clojure: (distinct xs)
    scala: xs.distinct
    go: |
      seen := map[string]bool{}
      var unique []string
      for _, x := range xs {
        if !seen[x] {
          seen[x] = true
          unique = append(unique, x)
        }
      }
      => unique
