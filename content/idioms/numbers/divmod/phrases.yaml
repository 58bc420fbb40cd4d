- id: divmod
  holes: { a: int, b: int }
  code:
    python: divmod(a, b)
    clojure: ((juxt quot rem) a b)
    scala: (a / b, a % b)
    go: |
      q, r := a/b, a%b
      => q, r
  differs:
    - { in: [clojure, scala, go], cause: truncating-division, when: the signs differ and something is left over }
  exact:
    clojure: |
      (require '[clojure.math :as math])
      ((juxt math/floor-div mod) a b)
    scala: (Math.floorDiv(a, b), Math.floorMod(a, b))
    go: |
      q, r := a/b, a%b
      if r != 0 && (r < 0) != (b < 0) { q, r = q-1, r+b }
      => q, r
