- id: guard
  code:
    python: |
      case ("buy", n) if n > 1000: …
    clojure: (if (and (= side "buy") (> n 1000)) …)
    scala: case ("buy", n) if n > 1000 => …
    go: |
      switch { case o.Side == "buy" && o.N > 1000: … }
