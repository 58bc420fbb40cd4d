- id: append
  holes: { xs: 'vector[int]', x: int }
  code:
    python: |
      xs.append(x)
      => xs
    clojure: (conj xs x)
    scala: xs :+ x
    go: |
      xs = append(xs, x)
      => xs
