- id: route
  code:
    python: |
      @get("/sales")
      @admin_only
      def sales(user): …
    go: |
      routes := map[string]Handler{"/sales": adminOnly(reports.Sales)}
