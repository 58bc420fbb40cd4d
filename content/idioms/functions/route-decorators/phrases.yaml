- id: route
  code:
    python: |
      @get("/sales")
      @admin_only
      def sales(user): …
    go: |
      routes := map[string]Handler{"/sales": adminOnly(reports.Sales)}
    java: Map.of("/sales", adminOnly(this::sales))
    typescript: |
      @get("/sales")
      @adminOnly
      static sales(user: string) { … }
    rust: HashMap::from([("/sales", admin_only(sales))])
    ruby: |
      get "/sales" do |user|
        admin_only(user) { … }
      end
