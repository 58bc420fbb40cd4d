- id: percent
  holes: { ratio: float }
  code:
    python: f"{ratio:.1%}"
    clojure: (format "%.1f%%" (* 100.0 ratio))
    scala: f"${100 * ratio}%.1f%%"
    go: |
      import "fmt"
      fmt.Sprintf("%.1f%%", 100*ratio)
  differs:
    - { in: [clojure, scala], cause: rounding-ties, when: the second decimal of the percentage is a final 5 }
