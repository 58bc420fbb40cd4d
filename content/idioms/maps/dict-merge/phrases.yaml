- id: merge
  holes: { a: 'map[str, int]', b: 'map[str, int]' }
  code:
    python: '{**a, **b}'
    clojure: (merge a b)
    scala: a ++ b
    go: |
      import "maps"
      merged := maps.Clone(a)
      maps.Copy(merged, b)
      => merged
