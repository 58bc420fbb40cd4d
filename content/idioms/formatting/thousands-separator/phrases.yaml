- id: integer
  label: An integer
  holes: { n: int }
  code:
    python: f"{n:,}"
    clojure: (format "%,d" n)
    scala: f"$n%,d"
    go: |
      import "golang.org/x/text/language"
      import "golang.org/x/text/message"
      message.NewPrinter(language.English).Sprintf("%d", n)

- id: decimals
  label: With two decimals
  holes: { x: float }
  code:
    python: f"{x:,.2f}"
    clojure: (format "%,.2f" x)
    scala: f"$x%,.2f"
    go: |
      import "golang.org/x/text/language"
      import "golang.org/x/text/message"
      message.NewPrinter(language.English).Sprintf("%.2f", x)
  differs:
    - { in: [clojure, scala], cause: rounding-ties, when: the third decimal is a final 5 }
