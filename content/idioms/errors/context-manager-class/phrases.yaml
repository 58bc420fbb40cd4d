- id: closeable
  code:
    python: |
      class Session:
          def __enter__(self): …
          def __exit__(self, kind, error, …): …
    clojure: (reify … java.lang.AutoCloseable (close [_] …))
    scala: |
      class Session extends AutoCloseable: …
        def close(): Unit = …
    go: |
      func (s *Session) Close() error { … }
      … defer session.Close()
    java: |
      class Session implements AutoCloseable {
          … public void close() { … }
      }
    typescript: |
      class Session implements Disposable {
        … [Symbol.dispose]() { … }
      }
    rust: impl Drop for Session { fn drop(&mut self) { … } }
    ruby: |
      def self.open
        … yield session
      ensure
        session&.close
      end
