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
    java: |
      var draft = new HashMap<>(d);
      draft.put(key, value);
      => draft
    typescript: new Map(d).set(key, value)
    rust: |
      let mut draft = d.clone();
      draft.insert(key.to_string(), value);
      => draft
    ruby: |
      large = base.dup
      large[:ram] = 64
