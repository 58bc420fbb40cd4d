- id: guard
  code:
    python: |
      if amount <= 0: return "invalid"
    clojure: (cond (<= amount 0) "invalid" … :else …)
    scala: if amount <= 0 then "invalid" else …
    go: if amount <= 0 { return "invalid" }
