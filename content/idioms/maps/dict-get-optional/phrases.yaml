- id: get
  holes: { d: 'map[str, int]', key: str }
  code:
    python: d.get(key)
    clojure: (get d key)
    scala: d.get(key)
    go: |
      v, ok := d[key]
      => v, ok
    java: d.get(key)
    typescript: d.get(key)
    rust: d.get(key)
    ruby: managers[name]
    fsharp: Map.tryFind name managers
