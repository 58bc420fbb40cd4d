- id: set
  holes: { d: 'map[str, int]', key: str, value: int }
  code:
    python: |
      d[key] = value
      => d
    clojure: (assoc d key value)
    scala: d + (key -> value)
    go: |
      d[key] = value
      => d
