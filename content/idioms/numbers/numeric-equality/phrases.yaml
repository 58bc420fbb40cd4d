- id: equal
  label: Same value
  holes: { x: float, n: int }
  code:
    python: x == n
    clojure: (== x n)
    scala: x == n
    go: x == float64(n)
    java: x == n
    typescript: x === n
    rust: x == n as f64
    ruby: paid == due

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
    java: x % 1 == 0
    typescript: Number.isInteger(x)
    rust: x.fract() == 0.0
    ruby: (paid % 1).zero?
