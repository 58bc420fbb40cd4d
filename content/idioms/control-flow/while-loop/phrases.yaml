- id: while
  code:
    python: |
      while users < 500: …
    clojure: (loop [users 100, …] (if (< users 500) (recur …) …))
    scala: while users < 500 do …
    go: for users < 500 { … }
