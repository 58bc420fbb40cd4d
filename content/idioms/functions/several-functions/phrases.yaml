- id: juxt
  code:
    python: '[f(scores) for f in [min, max, len]]'
    clojure: ((juxt … count) scores)
    scala: measures.map(f => f(scores))
    go: |
      for _, f := range measures {
        results = append(results, f(scores))
      }
    java: measures.stream().map(f -> f.apply(scores)).toList()
    typescript: measures.map((f) => f(scores))
    ruby: |
      %i[min max size].map { scores.public_send(it) }
