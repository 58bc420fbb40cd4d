- id: keep-null
  holes: { d: 'map[str, int?]', key: str, default: int }
  rename: { go: { default: fallback } }
  code:
    python: d.get(key, default)
    clojure: (get d key default)
    scala: d.getOrElse(key, Some(default))
    go: |
      v, ok := d[key]
      if !ok { v = &fallback }
      => v
