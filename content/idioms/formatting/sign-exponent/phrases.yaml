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
    java: |
      "%+d".formatted(n)
    typescript: |
      n < 0 ? String(n) : `+${n}`
    rust: format!("{n:+}")
    ruby: format("%+d %+.2f", 5, -0.25)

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
    java: String.format(Locale.ROOT, "%.2e", x)
    typescript: x.toExponential(2).replace(/(?<=e[+-])\d$/, "0$&")
    rust: |
      let short = format!("{x:.2e}");
      let (digits, power) = short.split_once('e').unwrap();
      let text = format!("{digits}e{:+03}", power.parse::<i32>()?);
      => text
    ruby: format("%.2e", 149_597_870.7)
  differs:
    - { in: [clojure, scala, java], cause: rounding-ties, when: the fourth significant digit is a final 5 }
    - { in: [typescript], cause: rounding-ties, when: 'x lies exactly halfway, as 1245 does' }
