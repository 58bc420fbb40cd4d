- id: to-int
  label: Cut off the fraction
  holes: { x: float }
  code:
    python: int(x)
    clojure: (long x)
    scala: x.toLong
    go: int(x)

- id: to-float
  label: Integer to float
  holes: { n: int }
  code:
    python: float(n)
    clojure: (double n)
    scala: n.toDouble
    go: float64(n)
