- id: zeros
  label: Zeros
  holes: { n: int(-5..300) }
  code:
    python: '[0] * n'
    clojure: (vec (repeat n 0))
    scala: Vector.fill(n)(0)
    go: make([]int, n)
  differs:
    - { in: go, cause: negative-count, when: n is negative }
  exact:
    go: make([]int, max(n, 0))

- id: value
  label: Any value
  holes: { x: str, n: int(-5..40) }
  code:
    python: '[x] * n'
    clojure: (vec (repeat n x))
    scala: Vector.fill(n)(x)
    go: |
      import "slices"
      slices.Repeat([]string{x}, n)
  differs:
    - { in: go, cause: negative-count, holes: n, when: n is negative }
  exact:
    go: |
      import "slices"
      slices.Repeat([]string{x}, max(n, 0))

- id: list
  label: A whole list
  holes: { xs: 'vector[int]', n: int(-5..20) }
  code:
    python: xs * n
    clojure: (into [] cat (repeat n xs))
    scala: Vector.fill(n)(xs).flatten
    go: |
      import "slices"
      slices.Repeat(xs, n)
  differs:
    - { in: go, cause: negative-count, holes: n, when: n is negative }
  exact:
    go: |
      import "slices"
      slices.Repeat(xs, max(n, 0))
