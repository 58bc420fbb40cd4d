- id: copy-and-set
  holes: { d: 'map[str, int]', key: str, value: int }
  code:
    python: |
      draft = d.copy()
      draft[key] = value
      => draft
    clojure: (assoc d key value)
    scala: d.updated(key, value)
    go: |
      import "maps"
      draft := maps.Clone(d)
      draft[key] = value
      => draft
