- id: pair-key
  holes: { x: int, y: int, value: str }
  code:
    python: '{(x, y): value}'
    clojure: '{[x y] value}'
    scala: Map((x, y) -> value)
    go: 'map[[2]int]string{{x, y}: value}'
    java: Map.of(List.of(x, y), value)
    rust: |
      use std::collections::HashMap;
      HashMap::from([((x, y), value)])
    ruby: tiles[[2, 3]] = "gold"
