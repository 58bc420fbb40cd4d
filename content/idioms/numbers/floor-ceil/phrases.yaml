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

- id: divide-up
  label: Divide integers and round up
  holes: { a: int, b: int }
  code:
    python: |
      import math
      math.ceil(a / b)
    clojure: |
      (require '[clojure.math :as math])
      (long (math/ceil (/ a b)))
    scala: Math.ceilDiv(a, b)
    go: (a + b - 1) / b
  differs:
    - { in: go, cause: truncating-division, when: a or b is negative }
  exact:
    go: |
      q := a / b
      if a%b != 0 && (a < 0) == (b < 0) { q++ }
      => q
