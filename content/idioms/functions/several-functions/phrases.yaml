- id: juxt
  code:
    python: '[f(scores) for f in [min, max, len]]'
    clojure: ((juxt … count) scores)
    scala: measures.map(f => f(scores))
    go: |
      for _, f := range measures {
        results = append(results, f(scores))
      }
