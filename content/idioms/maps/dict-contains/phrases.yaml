- id: has-key
  holes: { d: ['map[str, int]', 'map[str, bool]'], key: str }
  code:
    python: key in d
    clojure: (contains? d key)
    scala: d.contains(key)
    go: |
      _, ok := d[key]
      => ok
    java: d.containsKey(key)
    typescript: d.has(key)
    rust: d.contains_key(key)
    ruby: flags.key?("beta")
    common-lisp: (nth-value 1 (gethash "beta" flags))
