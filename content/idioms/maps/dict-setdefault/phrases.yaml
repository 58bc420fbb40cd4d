- id: if-absent
  holes: { d: ['map[str, int]', 'map[str, bool]'], key: str, value: [int, bool] }
  code:
    python: |
      d.setdefault(key, value)
      => d
    clojure: (if (contains? d key) d (assoc d key value))
    scala: if d.contains(key) then d else d.updated(key, value)
    go: |
      if _, ok := d[key]; !ok { d[key] = value }
      => d
