- id: finally
  code:
    python: |
      try: yield from …
      finally: …
      with closing(rows()) as cursor: …
    clojure: |
      (reify clojure.lang.IReduceInit
        (reduce [_ f init] (try (reduce f init …) (finally …))))
    scala: |
      class Cursor extends AutoCloseable: …
      Using.resource(Cursor()): cursor => …
    go: |
      func rows(yield func(string) bool) {
        defer …
      }
    typescript: try { yield* … } finally { … }
    rust: |
      impl Drop for Cursor {
          fn drop(&mut self) { … }
      }
