- id: ring
  code:
    python: |
      zoo = SimpleNamespace(name="Zoo", next=pier)
      pier.next = zoo
    go: |
      pier.Next = &Stop{Name: "Zoo", Next: pier}
