- id: guard
  holes: { a: float, b: float }
  code:
    python: a / b if b else 0.0
    clojure: (if (zero? b) 0.0 (/ a b))
    scala: if b == 0 then 0.0 else a / b
    go: |
      ratio := 0.0
      if b != 0 { ratio = a / b }
      => ratio
    java: |
      b == 0 ? 0 : a / b
    typescript: |
      b === 0 ? 0 : a / b
    rust: if b == 0.0 { 0.0 } else { a / b }
    ruby: |
      hours.zero? ? 0.0 : distance / hours
