- id: or-fail
  holes: { d: 'map[str, int]', key: str }
  code:
    python: d[key]
    clojure: |
      (if-let [[_ v] (find d key)]
        v
        (throw (ex-info "missing key" {:k key})))
    scala: d(key)
    go: |
      import "fmt"
      v, ok := d[key]
      if !ok { return fmt.Errorf("missing %q", key) }
      => v
    java: Optional.ofNullable(d.get(key)).orElseThrow()
    typescript: |
      const value = d.get(key);
      if (value === undefined) throw new Error(`missing: ${key}`);
      => value
    rust: d[key]
    ruby: prices.fetch(item)
