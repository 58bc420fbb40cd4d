- id: add-one
  label: Add one
  code:
    python: score += 1
    clojure: (-> score inc …)
    scala: score += 1
    go: score++

- id: other-operators
  label: With another operator
  code:
    python: score *= 3
    clojure: (-> score … (* 3) …)
    scala: score *= 3
    go: score *= 3
