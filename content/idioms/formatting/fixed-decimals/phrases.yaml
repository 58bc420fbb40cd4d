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
    java: String.format(Locale.ROOT, "%.2f", x)
    typescript: x.toFixed(2)
    rust: format!("{x:.2}")
    ruby: format("%.2f", price)
    common-lisp: (format t "~,2f~%" price)
    fsharp: printfn "%.2f" price
  differs:
    - { in: [clojure, scala, java], cause: rounding-ties, when: the third decimal is a final 5 }
    - { in: [typescript], cause: rounding-ties, when: 'x is exactly halfway, as 6.625 is: toFixed rounds away from zero' }
  exact:
    clojure: |
      (import 'java.text.DecimalFormat)
      (.format (DecimalFormat. "0.00") x)
    scala: |
      import java.text.DecimalFormat
      DecimalFormat("0.00").format(x)
    java: |
      var symbols = DecimalFormatSymbols.getInstance(Locale.ROOT);
      var text = new DecimalFormat("0.00", symbols).format(x);
      => text

- id: any-decimals
  label: A number held in a variable
  holes: { x: float, digits: int(0..6) }
  usize: [digits]
  code:
    python: f"{x:.{digits}f}"
    clojure: (format (str "%." digits "f") x)
    scala: s"%.${digits}f".format(x)
    go: |
      import "fmt"
      fmt.Sprintf("%.*f", digits, x)
    java: String.format(Locale.ROOT, "%." + digits + "f", x)
    typescript: x.toFixed(digits)
    rust: format!("{:.*}", digits, x)
  differs:
    - { in: [clojure, scala, java], cause: rounding-ties, holes: x, when: x ends in a 5 just past the last decimal kept }
    - { in: [typescript], cause: rounding-ties, holes: [x], when: 'x is exactly halfway, as 2.5 is with no decimals' }
