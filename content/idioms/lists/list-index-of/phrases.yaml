- id: index
  holes: { xs: ['vector[int]', 'vector[str]'], x: [int, str] }
  code:
    python: xs.index(x)
    clojure: (.indexOf xs x)
    scala: xs.indexOf(x)
    go: |
      import "slices"
      slices.Index(xs, x)
  differs:
    - { in: [clojure, scala, go], cause: quiet-failure, when: x is not in the list }
