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

- id: use
  label: Use it
  code:
    python: |
      with transaction(): …
    clojure: (with-transaction …)
    scala: |
      transaction: …
    go: err := transaction(func() error { … })
