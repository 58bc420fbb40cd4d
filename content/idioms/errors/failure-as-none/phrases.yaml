- id: answer-or-nothing
  holes: { total: int, n: int }
  code:
    python: total // n if n != 0 else None
    clojure: (when-not (zero? n) (quot total n))
    scala: Option.when(n != 0)(total / n)
    go: |
      each, ok := 0, n != 0
      if ok { each = total / n }
      => each, ok
    java: |
      n != 0 ? Optional.of(total / n) : Optional.empty()
    typescript: |
      n !== 0 ? Math.floor(total / n) : undefined
    rust: total.checked_div(n)
    ruby: |
      100 * hits / total unless total.zero?
  differs:
    - { in: [clojure, scala, go], cause: truncating-division, when: one number is negative and the division leaves a remainder }
    - { in: [java, rust], cause: truncating-division, when: one number is negative and the division leaves a remainder }
