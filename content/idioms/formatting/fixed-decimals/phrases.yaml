- id: two-decimals
  holes: { x: float }
  code:
    python: f"{x:.2f}"
    clojure: (format "%.2f" x)
    scala: f"$x%.2f"
    go: |
      import "fmt"
      fmt.Sprintf("%.2f", x)
  differs:
    - { in: [clojure, scala], cause: rounding-ties, when: the third decimal is a final 5 }
