- id: pair-key
  label: Make the map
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

- id: look-up
  label: Look a pair up
  code:
    python: tiles[2, 3]
    clojure: (get tiles [2 3])
    scala: tiles((2, 3))
    go: tiles[Point{2, 3}]
    typescript: |
      const key = (x: number, y: number) => `${x},${y}`;
      … tiles.get(key(2, 3))
