- id: define
  label: Define it
  code:
    python: |
      from contextlib import contextmanager
      @contextmanager
      def transaction():
          … yield …
    clojure: |
      (defn transact [f] … (f) …)
      (defmacro with-transaction [& body] `(transact (fn [] ~@body)))
    scala: |
      def transaction[A](body: => A): A = … try body …
    go: func transaction(body func() error) error { … body() … }
    java: void transaction(Runnable body) { … body.run(); … }
    typescript: |
      function transaction(body: () => void) { … body(); … }
    rust: |
      fn transaction<T, E>(body: impl FnOnce() -> Result<T, E> …)
    ruby: def transaction … yield … end

- id: use
  label: Use it
  code:
    python: |
      with transaction(): …
    clojure: (with-transaction …)
    scala: |
      transaction: …
    go: err := transaction(func() error { … })
    java: transaction(() -> …);
    typescript: transaction(() => …);
    rust: transaction(|| { … })?;
    ruby: transaction { … }
