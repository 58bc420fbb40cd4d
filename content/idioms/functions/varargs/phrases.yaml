- id: rest
  code:
    python: |
      def bill(table, *prices): …
    clojure: (defn bill [table & prices] …)
    scala: |
      def bill(table: String, prices: Int*): Unit = …
    go: func bill(table string, prices ...int) { … }
