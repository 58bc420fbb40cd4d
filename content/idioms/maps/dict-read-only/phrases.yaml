- id: view
  code:
    python: view = MappingProxyType(limits)
    clojure: |
      (def ^:private limits (atom {:rate 10}))
      (defn view [] @limits)
    scala: 'val view: collection.Map[String, Int] = limits'
    go: |
      type View struct{ entries map[string]int }
      func (v View) Get(key string) int { return v.entries[key] }
    java: var view = Collections.unmodifiableMap(limits);
    typescript: |
      const view: ReadonlyMap<string, number> = limits;
    rust: fn view(&self) -> &HashMap<&'static str, u32> { &self.limits }
    ruby: limits.dup.freeze
