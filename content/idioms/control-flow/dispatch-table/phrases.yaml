- id: table
  code:
    python: |
      filters = {"upper": str.upper, …}
      … if apply := filters.get(name): …
    clojure: |
      (def filters {"upper" str/upper-case, …})
      … (if-let [f (filters id)] …)
    scala: |
      val filters: Map[String, String => String] = …
      … filters.get(name) match
        case Some(f) => …
    go: |
      filters := map[string]func(string) string{ … }
      … if apply, ok := filters[name]; ok { … }
