- id: abs
  label: Of an integer
  holes: { n: int }
  code:
    python: abs(n)
    clojure: (abs n)
    scala: n.abs
    go: max(n, -n)
    java: Math.abs(n)
    typescript: Math.abs(n)
    rust: n.abs()
    ruby: change.abs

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
    java: Math.abs(x)
    typescript: Math.abs(x)
    rust: x.abs()
    ruby: |
      -0.5.abs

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
    java: (int) Math.signum(x)
    typescript: Math.sign(x)
    rust: (x as f64).partial_cmp(&0.0).map(|order| order as i32)
    ruby: change <=> 0
