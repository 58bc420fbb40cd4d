- id: relative
  label: Relative to their size
  holes: { a: float, b: float }
  like: { a: [0.3, 1.0], b: [0.30000000000000004, 0.3000001, 1.0000000001] }
  code:
    python: |
      import math
      math.isclose(a, b)
    clojure: (<= (abs (- a b)) (* 1e-9 (max (abs a) (abs b))))
    scala: (a - b).abs <= 1e-9 * a.abs.max(b.abs)
    go: |
      import "math"
      math.Abs(a-b) <= 1e-9*max(math.Abs(a), math.Abs(b))
    java: Math.abs(a - b) <= 1e-9 * Math.max(Math.abs(a), Math.abs(b))
    typescript: Math.abs(a - b) <= 1e-9 * Math.max(Math.abs(a), Math.abs(b))
    rust: (a - b).abs() <= 1e-9 * a.abs().max(b.abs())
    ruby: (x - y).abs <= 1e-9 * [x.abs, y.abs].max

- id: absolute
  label: Within a fixed margin
  holes: { a: float, b: float, margin: float }
  code:
    python: abs(a - b) <= margin
    clojure: (<= (abs (- a b)) margin)
    scala: (a - b).abs <= margin
    go: |
      import "math"
      math.Abs(a-b) <= margin
    java: Math.abs(a - b) <= margin
    typescript: Math.abs(a - b) <= margin
    rust: (a - b).abs() <= margin
