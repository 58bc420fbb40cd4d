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
    java: Math.round(x)
    typescript: Math.round(x)
    rust: x.round() as i64
    ruby: |
      x.round(half: :even)
    common-lisp: (round x)
  differs:
    - { in: [clojure, scala, go], cause: rounding-ties, when: x is halfway between two integers }
    - { in: [java, typescript, rust], cause: rounding-ties, when: x is halfway between two integers }
  exact:
    clojure: |
      (require '[clojure.math :as math])
      (long (math/rint x))
    scala: math.rint(x).toLong
    go: |
      import "math"
      int(math.RoundToEven(x))
    java: (long) Math.rint(x)
    typescript: |
      const up = Math.round(x);
      const n = up - x === 0.5 && up % 2 !== 0 ? up - 1 : up;
      => n
    rust: x.round_ties_even() as i64
