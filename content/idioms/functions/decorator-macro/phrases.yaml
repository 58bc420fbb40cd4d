- id: traced
  code:
    python: |
      @traced
      def cube(n): …
    clojure: |
      (defmacro deftraced [fname params & body]
        `(defn ~fname ~params …))
      (deftraced cube [n] …)
    scala: |
      inline def traced[A](name: String)(inline body: A): A = …
      def cube(n: Int): Int = traced("cube")(…)
    go: |
      func cube(n int) int {
        defer traced("cube")()
        …
      }
