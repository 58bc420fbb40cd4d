- id: clamp
  holes: { x: [int, float], low: [int, float], high: [int, float] }
  code:
    python: max(low, min(x, high))
    clojure: (-> x (min high) (max low))
    scala: x.min(high).max(low)
    go: max(low, min(x, high))
    java: Math.clamp(x, low, high)
    typescript: Math.max(low, Math.min(x, high))
    rust: x.clamp(low, high)
    ruby: volume.clamp(0, 100)
  differs:
    - { in: [java, rust], cause: reversed-bounds, when: low is above high }
  exact:
    java: Math.max(low, Math.min(x, high))
    rust: x.min(high).max(low)
