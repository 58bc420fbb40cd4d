- id: divmod
  holes: { a: int, b: int }
  code:
    python: divmod(a, b)
    clojure: ((juxt quot rem) a b)
    scala: (a / b, a % b)
    go: |
      q, r := a/b, a%b
      => q, r
    java: |
      int q = a / b, r = a % b;
      => q, r
    typescript: |
      [Math.trunc(a / b), a % b]
    rust: (a / b, a % b)
    ruby: boxes, loose = 75.divmod(12)
    common-lisp: (multiple-value-bind (boxes loose) (floor 75 12) …)
    haskell: |
      75 `divMod` 12
  differs:
    - { in: [clojure, scala, go], cause: truncating-division, when: the signs differ and something is left over }
    - { in: typescript, cause: not-a-number, when: b is zero }
    - { in: [java, typescript, rust], cause: truncating-division, when: the signs differ and something is left over }
  exact:
    clojure: |
      (require '[clojure.math :as math])
      ((juxt math/floor-div mod) a b)
    scala: (Math.floorDiv(a, b), Math.floorMod(a, b))
    go: |
      q, r := a/b, a%b
      if r != 0 && (r < 0) != (b < 0) { q, r = q-1, r+b }
      => q, r
    java: |
      int q = Math.floorDiv(a, b), r = Math.floorMod(a, b);
      => q, r
