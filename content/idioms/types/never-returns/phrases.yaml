- id: never
  code:
    python: |
      def fail(what: str) -> NoReturn: …
    clojure: (defn fail [what] (throw …))
    scala: |
      def fail(what: String): Nothing = …
    go: panic(unknown(scheme))
    typescript: |
      function fail(what: string): never { … }
    rust: |
      fn fail(what: &str) -> ! { … }
