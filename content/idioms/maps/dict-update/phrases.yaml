- id: update
  holes: { d: 'map[str, int]', other: 'map[str, int]' }
  code:
    python: |
      d.update(other)
      => d
    clojure: (merge d other)
    scala: d ++ other
    go: |
      import "maps"
      maps.Copy(d, other)
      => d
