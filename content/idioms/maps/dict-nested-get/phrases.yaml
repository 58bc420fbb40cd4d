- id: with-default
  holes: { d: 'map[str, map[str, int]]', outer: str, inner: str, default: int }
  rename: { go: { default: fallback } }
  code:
    python: d.get(outer, {}).get(inner, default)
    clojure: (get-in d [outer inner] default)
    scala: d.get(outer).flatMap(_.get(inner)).getOrElse(default)
    go: |
      v, ok := d[outer][inner]
      if !ok { v = fallback }
      => v
