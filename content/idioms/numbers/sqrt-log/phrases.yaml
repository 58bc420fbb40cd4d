- id: sqrt
  label: Square root
  holes: { x: float }
  code:
    python: |
      import math
      math.sqrt(x)
    clojure: |
      (require '[clojure.math :as math])
      (math/sqrt x)
    scala: math.sqrt(x)
    go: |
      import "math"
      math.Sqrt(x)
    java: Math.sqrt(x)
    typescript: Math.sqrt(x)
    rust: x.sqrt()
    ruby: Math.sqrt(6.25)
  differs:
    - { in: [clojure, scala, go], cause: not-a-number, when: x is negative }
    - { in: [java, typescript, rust], cause: not-a-number, when: x is negative }

- id: log
  label: Natural logarithm
  holes: { x: float }
  like: { x: [2.5, 95.97, 120.71] }
  code:
    python: |
      import math
      math.log(x)
    clojure: |
      (require '[clojure.math :as math])
      (math/log x)
    scala: math.log(x)
    go: |
      import "math"
      math.Log(x)
    java: Math.log(x)
    typescript: Math.log(x)
    rust: x.ln()
    ruby: Math.log(…)
  differs:
    - { in: [clojure, scala, go], cause: not-a-number, when: x is zero or negative }
    - { in: [clojure, scala, go], cause: float-rounding }
    - { in: [java, typescript, rust], cause: not-a-number, when: x is zero or negative }
    - { in: [java, typescript], cause: float-rounding }

- id: log10
  label: To base 10
  holes: { x: float }
  code:
    python: |
      import math
      math.log10(x)
    clojure: |
      (require '[clojure.math :as math])
      (math/log10 x)
    scala: math.log10(x)
    go: |
      import "math"
      math.Log10(x)
    java: Math.log10(x)
    typescript: Math.log10(x)
    rust: x.log10()
    ruby: Math.log10(100)
  differs:
    - { in: [clojure, scala, go], cause: not-a-number, when: x is zero or negative }
    - { in: [clojure, scala, go], cause: float-rounding }
    - { in: [java, typescript, rust], cause: not-a-number, when: x is zero or negative }
    - { in: [java, typescript], cause: float-rounding }

- id: log2
  label: To base 2
  holes: { x: float }
  code:
    python: |
      import math
      math.log2(x)
    clojure: |
      (require '[clojure.math :as math])
      (/ (math/log x) (math/log 2))
    scala: math.log(x) / math.log(2)
    go: |
      import "math"
      math.Log2(x)
    java: Math.log(x) / Math.log(2)
    typescript: Math.log2(x)
    rust: x.log2()
    ruby: Math.log2(8)
  differs:
    - { in: [clojure, scala, go], cause: not-a-number, when: x is zero or negative }
    - { in: [clojure, scala, go], cause: float-rounding }
    - { in: [java, typescript, rust], cause: not-a-number, when: x is zero or negative }
    - { in: [java, typescript], cause: float-rounding }
