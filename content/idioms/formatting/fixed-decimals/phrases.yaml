- id: two-decimals
  label: Two decimals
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
  exact:
    clojure: |
      (import 'java.text.DecimalFormat)
      (.format (DecimalFormat. "0.00") x)
    scala: |
      import java.text.DecimalFormat
      DecimalFormat("0.00").format(x)

- id: any-decimals
  label: A number held in a variable
  holes: { x: float, digits: int(0..6) }
  code:
    python: f"{x:.{digits}f}"
    clojure: (format (str "%." digits "f") x)
    scala: s"%.${digits}f".format(x)
    go: |
      import "fmt"
      fmt.Sprintf("%.*f", digits, x)
  differs:
    - { in: [clojure, scala], cause: rounding-ties, holes: x, when: x ends in a 5 just past the last decimal kept }
