- id: any-field
  code:
    python: |
      def __setattr__(self, name, value): …
      def __getattr__(self, name): …
    clojure: (assoc {} :city "Oslo" :floor 3)
    scala: |
      val row = mutable.Map[String, Field]()
      row("city") = Field.Text("Oslo")
    go: |
      row := map[string]any{}
      row["city"] = "Oslo"
