- id: append
  holes: { d: 'map[str, vector[int]]', key: str, x: int }
  code:
    python: |
      d.setdefault(key, []).append(x)
      => d
    clojure: (update d key (fnil conj []) x)
    scala: d.updated(key, d.getOrElse(key, Vector()) :+ x)
    go: |
      d[key] = append(d[key], x)
      => d
