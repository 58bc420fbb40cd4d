- id: last
  label: The last n
  holes: { xs: 'vector[int]', n: int }
  code:
    python: xs[-n:]
    clojure: (take-last n xs)
    scala: xs.takeRight(n)
    go: xs[max(0, len(xs)-n):]
  differs:
    - { in: [clojure, scala, go], cause: negative-count, holes: n, when: n is zero or negative }
    - { in: clojure, cause: nil-for-empty, when: the list is empty }

- id: drop-one
  label: All but the last
  holes: { xs: 'vector[int]' }
  code:
    python: xs[:-1]
    clojure: (drop-last xs)
    scala: xs.dropRight(1)
    go: xs[:max(0, len(xs)-1)]

- id: drop-last
  label: All but the last n
  holes: { xs: 'vector[int]', n: int }
  code:
    python: xs[:-n]
    clojure: (drop-last n xs)
    scala: xs.dropRight(n)
    go: xs[:max(0, len(xs)-n)]
  differs:
    - { in: [clojure, scala, go], cause: negative-count, holes: n, when: n is zero or negative }
