- id: sign
  label: Always with a sign
  holes: { n: int }
  code:
    python: f"{n:+d}"
    clojure: (format "%+d" n)
    scala: f"$n%+d"
    go: |
      import "fmt"
      fmt.Sprintf("%+d", n)

- id: exponent
  label: With an exponent
  holes: { x: float }
  like: { x: [149597870.7, 0.00025, 1245.0, 6.02] }
  code:
    python: f"{x:.2e}"
    clojure: (format "%.2e" x)
    scala: f"$x%.2e"
    go: |
      import "fmt"
      fmt.Sprintf("%.2e", x)
  differs:
    - { in: [clojure, scala], cause: rounding-ties, when: the fourth significant digit is a final 5 }
