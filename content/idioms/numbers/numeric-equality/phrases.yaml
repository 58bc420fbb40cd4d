- id: equal
  label: Same value
  holes: { x: float, n: int }
  code:
    python: x == n
    clojure: (== x n)
    scala: x == n
    go: x == float64(n)

- id: is-whole
  label: Whether a float is whole
  holes: { x: float }
  code:
    python: x.is_integer()
    clojure: (zero? (rem x 1))
    scala: x.isWhole
    go: |
      import "math"
      x == math.Trunc(x)
