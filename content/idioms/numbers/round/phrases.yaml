- id: round
  holes: { x: float }
  code:
    python: round(x)
    clojure: |
      (require '[clojure.math :as math])
      (math/round x)
    scala: math.round(x)
    go: |
      import "math"
      int(math.Round(x))
  differs:
    - { in: [clojure, scala, go], cause: rounding-ties, when: x is halfway between two integers }
  exact:
    clojure: |
      (require '[clojure.math :as math])
      (long (math/rint x))
    scala: math.rint(x).toLong
    go: |
      import "math"
      int(math.RoundToEven(x))
