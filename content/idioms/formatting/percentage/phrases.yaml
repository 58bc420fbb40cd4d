- id: percent
  holes: { ratio: float }
  code:
    python: f"{ratio:.1%}"
    clojure: (format "%.1f%%" (* 100.0 ratio))
    scala: f"${100 * ratio}%.1f%%"
    go: |
      import "fmt"
      fmt.Sprintf("%.1f%%", 100*ratio)
    java: String.format(Locale.ROOT, "%.1f%%", 100 * ratio)
    typescript: |
      `${(100 * ratio).toFixed(1)}%`
    rust: format!("{:.1}%", 100.0 * ratio)
    ruby: format("%.1f%%", 100 * passed.fdiv(total))
  differs:
    - { in: [clojure, scala, java], cause: rounding-ties, when: the second decimal of the percentage is a final 5 }
    - { in: [typescript], cause: rounding-ties, when: 'the percentage ends in exactly .25' }
