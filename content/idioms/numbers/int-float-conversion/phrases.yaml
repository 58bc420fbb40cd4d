- id: to-int
  label: Cut off the fraction
  holes: { x: float }
  code:
    python: int(x)
    clojure: (long x)
    scala: x.toLong
    go: int(x)
    java: (long) x
    typescript: Math.trunc(x)
    rust: x as i64
    ruby: reading.to_i

- id: to-float
  label: Integer to float
  holes: { n: int }
  code:
    python: float(n)
    clojure: (double n)
    scala: n.toDouble
    go: float64(n)
    java: (double) n
    typescript: n
    rust: n as f64
    ruby: count.to_f
