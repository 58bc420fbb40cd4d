- id: set
  label: Set, creating the inner map
  holes: { d: 'map[str, map[str, int]]', outer: str, inner: str, value: int }
  code:
    python: |
      d.setdefault(outer, {})[inner] = value
      => d
    clojure: (assoc-in d [outer inner] value)
    scala: d.updated(outer, d.getOrElse(outer, Map()) + (inner -> value))
    go: |
      if d[outer] == nil { d[outer] = map[string]int{} }
      d[outer][inner] = value
      => d

- id: increment
  label: Change a value that is there
  holes: { d: 'map[str, map[str, int]]', n: int }
  like:
    d: [{ oslo: { skis: 4, bikes: 0 }, rome: { skis: 1 } }, { oslo: { skis: 12 } }, { oslo: { bikes: 2 } }]
  code:
    python: |
      d["oslo"]["skis"] += n
      => d
    clojure: (update-in d ["oslo" "skis"] + n)
    scala: |
      val inner = d("oslo")
      d.updated("oslo", inner.updated("skis", inner("skis") + n))
    go: |
      d["oslo"]["skis"] += n
      => d
  differs:
    - { in: go, cause: quiet-failure, when: the inner map is there and lacks the key }
