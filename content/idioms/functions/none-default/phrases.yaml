- id: optional
  code:
    python: |
      def connect(retries=None):
          if retries is None: retries = 3
    clojure: (defn connect [& {:keys [retries]}] … (or retries 3) …)
    scala: |
      def connect(retries: Option[Int] = None): Unit =
        … retries.getOrElse(3) …
    go: |
      retries := 3
      if cfg.Retries != nil { retries = *cfg.Retries }
    java: Objects.requireNonNullElse(config.retries(), 3)
    typescript: |
      function connect({ retries = 3 }: { retries?: number } = {})
    ruby: |
      def connect(retries: nil)
        retries ||= 3
    rust: |
      fn connect(retries: Option<u32>) {
          let retries = retries.unwrap_or(3);
          …
      }
