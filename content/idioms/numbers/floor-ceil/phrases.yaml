- id: floor
  label: Down
  holes: { x: float }
  code:
    python: |
      import math
      math.floor(x)
    clojure: |
      (require '[clojure.math :as math])
      (long (math/floor x))
    scala: math.floor(x).toLong
    go: |
      import "math"
      int(math.Floor(x))
    java: (long) Math.floor(x)
    typescript: Math.floor(x)
    rust: x.floor() as i64
    ruby: |
      -2.5.floor

- id: ceil
  label: Up
  holes: { x: float }
  code:
    python: |
      import math
      math.ceil(x)
    clojure: |
      (require '[clojure.math :as math])
      (long (math/ceil x))
    scala: math.ceil(x).toLong
    go: |
      import "math"
      int(math.Ceil(x))
    java: (long) Math.ceil(x)
    typescript: Math.ceil(x)
    rust: x.ceil() as i64
    ruby: |
      -2.5.ceil

- id: divide-up
  label: Divide integers and round up
  holes: { a: int, b: int }
  usize: [a, b]
  code:
    python: |
      import math
      math.ceil(a / b)
    clojure: |
      (require '[clojure.math :as math])
      (long (math/ceil (/ a b)))
    scala: Math.ceilDiv(a, b)
    go: (a + b - 1) / b
    java: Math.ceilDiv(a, b)
    typescript: Math.ceil(a / b)
    rust: a.div_ceil(b)
    ruby: items.ceildiv(per_page)
  differs:
    - { in: go, cause: truncating-division, when: a or b is negative }
    - { in: typescript, cause: not-a-number, when: b is zero }
  exact:
    go: |
      q := a / b
      if a%b != 0 && (a < 0) == (b < 0) { q++ }
      => q
