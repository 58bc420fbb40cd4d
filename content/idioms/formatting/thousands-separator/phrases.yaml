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
    java: String.format(Locale.US, "%,d", n)
    typescript: n.toLocaleString("en-US")
    rust: |
      let mut text = n.to_string();
      let first = usize::from(n < 0);
      for i in (first + 1..text.len()).rev().skip(2).step_by(3) {
          text.insert(i, ',');
      }
      => text
    ruby: |
      THOUSANDS = /\B(?=(\d{3})+\b)/
      … 1234567.to_s.gsub(THOUSANDS, ",")
    common-lisp: (format t "~:d~%" 1234567)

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
    java: String.format(Locale.US, "%,.2f", x)
    typescript: |
      x.toLocaleString("en-US", {
        minimumFractionDigits: 2,
        maximumFractionDigits: 2,
      })
    rust: |
      let mut text = format!("{x:.2}");
      let first = usize::from(text.starts_with('-'));
      for i in (first + 1..text.len() - 3).rev().skip(2).step_by(3) {
          text.insert(i, ',');
      }
      => text
    ruby: format("%.2f", 9876.5).gsub(THOUSANDS, ",")
  differs:
    - { in: [clojure, scala, java, typescript], cause: rounding-ties, when: the third decimal is a final 5 }
