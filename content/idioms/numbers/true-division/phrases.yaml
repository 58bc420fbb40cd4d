- id: divide
  holes: { a: int, b: int }
  code:
    python: a / b
    clojure: (/ (double a) b)
    scala: a.toDouble / b
    go: float64(a) / float64(b)
  differs:
    - { in: [clojure, scala, go], cause: not-a-number, when: b is zero }
