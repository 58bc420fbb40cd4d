- id: if-absent
  holes: { d: ['map[str, int]', 'map[str, bool]'], key: str, value: [int, bool] }
  code:
    python: |
      d.setdefault(key, value)
      => d
    clojure: (if (contains? d key) d (assoc d key value))
    scala: if d.contains(key) then d else d.updated(key, value)
    go: |
      if _, ok := d[key]; !ok { d[key] = value }
      => d
    java: |
      d.putIfAbsent(key, value);
      => d
    typescript: |
      if (!d.has(key)) d.set(key, value);
      => d
    rust: |
      d.entry(key.to_string()).or_insert(value);
      => d
    ruby: options[:color] = true unless options.key?(:color)
