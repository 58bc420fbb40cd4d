- id: pair-key
  holes: { x: int, y: int, value: str }
  code:
    python: '{(x, y): value}'
    clojure: '{[x y] value}'
    scala: Map((x, y) -> value)
    go: 'map[[2]int]string{{x, y}: value}'
