- id: zip
  label: From keys and values
  holes: { ks: 'list[str]', vs: 'list[int]' }
  code:
    python: dict(zip(ks, vs))
    clojure: (zipmap ks vs)
    scala: ks.zip(vs).toMap
    go: |
      d := map[string]int{}
      for i := range min(len(ks), len(vs)) { d[ks[i]] = vs[i] }
      => d

- id: same-value
  label: One value for every key
  holes: { ks: 'list[str]', value: int }
  code:
    python: dict.fromkeys(ks, value)
    clojure: (zipmap ks (repeat value))
    scala: ks.map(_ -> value).toMap
    go: |
      d := map[string]int{}
      for _, k := range ks { d[k] = value }
      => d

- id: pairs
  label: From a list of pairs
  holes: { pairs: 'list[tuple[str, int]]' }
  code:
    python: dict(pairs)
    clojure: (into {} pairs)
    scala: pairs.toMap
    go: |
      d := map[string]int{}
      for _, p := range pairs { d[p.First] = p.Second }
      => d
