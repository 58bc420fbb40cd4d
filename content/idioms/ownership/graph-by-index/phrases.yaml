- id: ring
  code:
    python: |
      zoo = SimpleNamespace(name="Zoo", next=pier)
      pier.next = zoo
    go: |
      pier.Next = &Stop{Name: "Zoo", Next: pier}
    rust: |
      struct Stop { … next: usize } …
      at = stops[at].next;
    typescript: |
      pier.next = { name: "Zoo", next: pier };
