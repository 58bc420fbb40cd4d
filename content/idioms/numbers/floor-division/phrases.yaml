- id: floor-divide
  holes: { a: int, b: int }
  code:
    python: a // b
    clojure: (quot a b)
    scala: a / b
    go: a / b
    java: a / b
    typescript: Math.floor(a / b)
    rust: a / b
    ruby: |
      -7 / 2
    common-lisp: (floor -7 2)
  differs:
    - { in: [clojure, scala, go], cause: truncating-division }
    - { in: [java, rust], cause: truncating-division }
    - { in: typescript, cause: not-a-number, when: b is zero }
  exact:
    clojure: |
      (require '[clojure.math :as math])
      (math/floor-div a b)
    scala: Math.floorDiv(a, b)
    go: |
      q := a / b
      if a%b != 0 && (a < 0) != (b < 0) { q-- }
      => q
    java: Math.floorDiv(a, b)
    rust: |
      let q = a / b - i64::from(a % b != 0 && (a < 0) != (b < 0));
      => q
