- id: named
  label: With a named parameter
  code:
    python: |
      lambda n: n * n
    clojure: (fn [n] (* n n))
    scala: n => n * n
    go: func(n int) int { return n * n }

- id: shorthand
  label: In shorthand
  code:
    python: |
      lambda n: n + 10
    clojure: |
      #(+ % 10)
    scala: _ + 10
    go: func(n int) int { return n + 10 }
