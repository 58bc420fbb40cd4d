- id: plain
  holes: { x: float }
  code:
    python: str(x)
    clojure: (-> x bigdec .stripTrailingZeros .toPlainString)
    scala: BigDecimal(x).bigDecimal.stripTrailingZeros.toPlainString
    go: |
      import "strconv"
      strconv.FormatFloat(x, 'f', -1, 64)
    java: BigDecimal.valueOf(x).stripTrailingZeros().toPlainString()
    typescript: String(x)
    rust: x.to_string()
    ruby: x.to_s
  differs:
    - { in: [clojure, scala, go, java, typescript, rust], cause: float-printing, when: 'x is whole, or below 0.0001 in size' }
