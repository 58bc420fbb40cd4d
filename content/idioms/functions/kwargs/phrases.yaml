- id: any-options
  code:
    python: |
      def tag(name, **attrs): …
    clojure: (defn tag [element & {:as attrs}] …)
    scala: |
      def tag(name: String, pairs: (String, String)*): Unit = …
    go: func tag(name string, attrs map[string]string) { … }
