- id: set
  label: Replace it
  holes: { xs: 'vector[int]', i: int, x: int }
  code:
    python: |
      xs[i] = x
      => xs
    clojure: (assoc xs i x)
    scala: xs.updated(i, x)
    go: |
      xs[i] = x
      => xs
  differs:
    - { in: clojure, cause: out-of-range, holes: [xs, i], when: i is negative or equals the length }
    - { in: [scala, go], cause: out-of-range, holes: i, when: i is negative }

- id: increment
  label: Add one to it
  holes: { xs: 'vector[int]', i: int }
  code:
    python: |
      xs[i] += 1
      => xs
    clojure: (update xs i inc)
    scala: xs.updated(i, xs(i) + 1)
    go: |
      xs[i]++
      => xs
  differs:
    - { in: [clojure, scala, go], cause: out-of-range, holes: i, when: i is negative }
