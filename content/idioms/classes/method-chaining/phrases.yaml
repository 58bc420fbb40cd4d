- id: chain
  label: Chain the calls
  code:
    python: Query("users").order_by("age").limit(5)
    clojure: (-> (query "users") (order-by "age") (limit 5) …)
    scala: from("users").orderBy("age").limit(5)
    go: From("users").OrderBy("age").Limit(5)
    java: new Query("users").orderBy("age").limit(5)
    typescript: new Query("users").orderBy("age").limit(5)
    rust: Query::new("users").order_by("age").limit(5)
    ruby: Query.new("users").order_by("age").limit(5)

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
    java: Query limit(int rows) { … return this; }
    typescript: |
      limit(rows: number): this { … return this; }
    rust: |
      fn limit(mut self, rows: u32) -> Self { … self }
    ruby: |
      def limit(rows) …
        self
      end
