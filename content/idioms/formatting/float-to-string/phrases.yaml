- id: plain
  holes: { x: float }
  code:
    python: str(x)
    clojure: (-> x bigdec .stripTrailingZeros .toPlainString)
    scala: BigDecimal(x).bigDecimal.stripTrailingZeros.toPlainString
    go: |
      import "strconv"
      strconv.FormatFloat(x, 'f', -1, 64)
  differs:
    - { in: [clojure, scala, go], cause: float-printing, when: 'x is whole, or below 0.0001 in size' }
