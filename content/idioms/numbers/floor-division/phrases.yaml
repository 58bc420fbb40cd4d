- id: floor-divide
  holes: { a: int, b: int }
  code:
    python: a // b
    clojure: (quot a b)
    scala: a / b
    go: a / b
  differs:
    - { in: [clojure, scala, go], cause: truncating-division }
  exact:
    clojure: |
      (require '[clojure.math :as math])
      (math/floor-div a b)
    scala: Math.floorDiv(a, b)
    go: |
      q := a / b
      if a%b != 0 && (a < 0) != (b < 0) { q-- }
      => q
