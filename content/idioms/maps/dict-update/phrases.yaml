- id: update
  holes: { d: 'map[str, int]', other: 'map[str, int]' }
  code:
    python: |
      d.update(other)
      => d
    clojure: (merge d other)
    scala: d ++ other
    go: |
      import "maps"
      maps.Copy(d, other)
      => d
    java: |
      d.putAll(other);
      => d
    typescript: |
      for (const [k, v] of other) d.set(k, v);
      => d
    rust: |
      d.extend(other);
      => d
    ruby: headers.merge!("accept" => "json", "token" => "abc")
