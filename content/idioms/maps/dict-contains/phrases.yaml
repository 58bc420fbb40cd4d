- id: has-key
  holes: { d: ['map[str, int]', 'map[str, bool]'], key: str }
  code:
    python: key in d
    clojure: (contains? d key)
    scala: d.contains(key)
    go: |
      _, ok := d[key]
      => ok
