- id: power
  label: Of a float
  holes: { x: float, n: int }
  code:
    python: x**n
    clojure: |
      (require '[clojure.math :as math])
      (math/pow x n)
    scala: math.pow(x, n)
    go: |
      import "math"
      math.Pow(x, float64(n))
  differs:
    - { in: [clojure, scala, go], cause: not-a-number, when: 'the result is too large for a float, or x is zero and n negative' }
    - { in: [clojure, scala, go], cause: float-rounding }

- id: square
  label: The square of an integer
  holes: { n: int }
  code:
    python: n**2
    clojure: (* n n)
    scala: n * n
    go: n * n
  differs:
    - { in: scala, cause: integer-overflow, when: 'n is more than 46,340 from zero' }
  exact:
    scala: n.toLong * n
