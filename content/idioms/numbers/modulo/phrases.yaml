- id: modulo
  holes: { a: int, b: int }
  code:
    python: a % b
    clojure: (mod a b)
    scala: a % b
    go: a % b
  differs:
    - { in: [scala, go], cause: truncating-division }
  exact:
    scala: Math.floorMod(a, b)
    go: (a%b + b) % b
