- id: clamp
  holes: { x: [int, float], low: [int, float], high: [int, float] }
  code:
    python: max(low, min(x, high))
    clojure: (-> x (min high) (max low))
    scala: x.min(high).max(low)
    go: max(low, min(x, high))
