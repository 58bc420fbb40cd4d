- id: chain
  label: Chain the calls
  code:
    python: Query("users").order_by("age").limit(5)
    clojure: (-> (query "users") (order-by "age") (limit 5) …)
    scala: from("users").orderBy("age").limit(5)
    go: From("users").OrderBy("age").Limit(5)

- id: step
  label: Write one step
  code:
    python: |
      def limit(self, rows) -> Self: …
          return self
    clojure: (defn limit [q rows] (update q :sql …))
    scala: |
      def limit(rows: Int) = copy(…)
    go: func (q Query) Limit(rows int) Query { … return q }
