- id: divide
  holes: { a: int, b: int }
  code:
    python: a / b
    clojure: (/ (double a) b)
    scala: a.toDouble / b
    go: float64(a) / float64(b)
    java: (double) a / b
    typescript: a / b
    rust: a as f64 / b as f64
    ruby: points.fdiv(games)
    common-lisp: (float (/ points games) 1d0)
  differs:
    - { in: [clojure, scala, go], cause: not-a-number, when: b is zero }
    - { in: [java, typescript, rust], cause: not-a-number, when: b is zero }
