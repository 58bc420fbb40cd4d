- id: between
  label: With both bounds included
  holes: { low: [int, float], x: [int, float], high: [int, float] }
  code:
    python: low <= x <= high
    clojure: (<= low x high)
    scala: low <= x && x <= high
    go: low <= x && x <= high
    java: low <= x && x <= high
    typescript: low <= x && x <= high
    rust: (low..=high).contains(&x)
    ruby: status.between?(200, 299)

- id: half-open
  label: With the upper bound left out
  holes: { low: [int, float], x: [int, float], high: [int, float] }
  code:
    python: low <= x < high
    clojure: (and (<= low x) (< x high))
    scala: low <= x && x < high
    go: low <= x && x < high
    java: low <= x && x < high
    typescript: low <= x && x < high
    rust: (low..high).contains(&x)
