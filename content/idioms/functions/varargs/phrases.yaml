- id: rest
  code:
    python: |
      def bill(table, *prices): …
    clojure: (defn bill [table & prices] …)
    scala: |
      def bill(table: String, prices: Int*): Unit = …
    go: func bill(table string, prices ...int) { … }
    java: void bill(String table, int... prices) { … }
    typescript: |
      function bill(table: string, ...prices: number[]) { … }
    rust: |
      fn bill(table: &str, prices: &[u32]) { … }
    ruby: def bill(table, *prices)
    common-lisp: (defun bill (table &rest prices) …)
