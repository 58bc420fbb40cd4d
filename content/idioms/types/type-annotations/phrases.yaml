- id: function
  label: A function
  code:
    python: |
      def summary(…, name: str) -> tuple[str, int]: …
    clojure: (defn summary [… ^String player] …)
    scala: |
      def summary(…, name: String): (String, Int) = …
    go: func summary(…, name string) (string, int) { … }

- id: variable
  label: A variable
  code:
    python: |
      total: int = …
    clojure: (let [total …] …)
    scala: |
      val total: Int = …
    go: var total int
