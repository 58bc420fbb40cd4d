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
    java: |
      Map<String, UnaryOperator<String>> filters =
          Map.of("upper", String::toUpperCase, …);
    typescript: |
      const filters = new Map<string, (s: string) => string>([…]);
    rust: |
      let mut filters: HashMap<_, fn(&str) -> String> = …;
      filters.insert("upper", |s| s.to_uppercase());
    ruby: |
      filters = { "upper" => :upcase.to_proc, … }
      … filters[name]&.call("ha")
