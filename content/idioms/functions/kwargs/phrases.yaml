- id: any-options
  code:
    python: |
      def tag(name, **attrs): …
    clojure: (defn tag [element & {:as attrs}] …)
    scala: |
      def tag(name: String, pairs: (String, String)*): Unit = …
    go: func tag(name string, attrs map[string]string) { … }
    java: void tag(String name, Map<String, String> attrs) { … }
    typescript: |
      function tag(name: string, attrs: Record<string, string> = {})
    rust: |
      fn tag(name: &str, attrs: &[(&str, &str)]) { … }
    ruby: def tag(name, **attrs)
