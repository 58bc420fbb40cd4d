- id: merge
  holes: { a: 'map[str, int]', b: 'map[str, int]' }
  code:
    python: '{**a, **b}'
    clojure: (merge a b)
    scala: a ++ b
    go: |
      import "maps"
      merged := maps.Clone(a)
      maps.Copy(merged, b)
      => merged
    java: |
      var merged = new HashMap<>(a);
      merged.putAll(b);
      => merged
    typescript: new Map([...a, ...b])
    rust: |
      let mut merged = a.clone();
      merged.extend(b);
      => merged
    ruby: defaults.merge(custom)
    elixir: Map.merge(defaults, custom)
    erlang: maps:merge(Defaults, Custom)
