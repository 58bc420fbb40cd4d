- id: if-missing
  holes: { x: ['int?', 'str?', 'bool?'], default: [int, str, bool] }
  rename: { go: { default: fallback }, java: { default: fallback }, typescript: { default: fallback } }
  code:
    python: x if x is not None else default
    clojure: (or x default)
    scala: x.getOrElse(default)
    go: |
      value := fallback
      if x != nil { value = *x }
      => value
    java: x.orElse(fallback)
    typescript: x ?? fallback
    rust: x.unwrap_or(default.to_owned())
    ruby: volume || 5
  differs:
    - { in: clojure, cause: zero-or-missing, holes: x, when: x is false }
  exact:
    clojure: (if (some? x) x default)
