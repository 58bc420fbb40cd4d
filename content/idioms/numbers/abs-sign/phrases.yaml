- id: abs
  label: Of an integer
  holes: { n: int }
  code:
    python: abs(n)
    clojure: (abs n)
    scala: n.abs
    go: max(n, -n)

- id: abs-float
  label: Of a float
  holes: { x: float }
  code:
    python: abs(x)
    clojure: (abs x)
    scala: x.abs
    go: |
      import "math"
      math.Abs(x)

- id: sign
  label: The sign, as -1, 0 or 1
  holes: { x: [int, float] }
  code:
    python: (x > 0) - (x < 0)
    clojure: (compare x 0)
    scala: x.sign
    go: |
      import "cmp"
      cmp.Compare(x, 0)
