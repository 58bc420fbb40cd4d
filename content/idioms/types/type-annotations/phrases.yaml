- id: function
  label: A function
  code:
    python: |
      def summary(…, name: str) -> tuple[str, int]: …
    clojure: (defn summary [… ^String player] …)
    scala: |
      def summary(…, name: String): (String, Int) = …
    go: func summary(…, name string) (string, int) { … }
    java: Summary summary(…, String name) { … }
    typescript: |
      function summary(…, name: string): [string, number] { … }
    rust: |
      fn summary(…, name: &str) -> (String, u32) { … }

- id: variable
  label: A variable
  code:
    python: |
      total: int = …
    clojure: (let [total …] …)
    scala: |
      val total: Int = …
    go: var total int
    java: int total = 0;
    typescript: |
      const total: number = …
    rust: |
      let total: u32 = …
