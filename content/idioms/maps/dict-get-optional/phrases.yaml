- id: get
  holes: { d: 'map[str, int]', key: str }
  code:
    python: d.get(key)
    clojure: (get d key)
    scala: d.get(key)
    go: |
      v, ok := d[key]
      => v, ok
