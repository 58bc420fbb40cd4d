- id: hand-over
  code:
    python: |
      def place(items):
          return Order(items)
    go: |
      func place(items []string) Order { return Order{Items: items} }
