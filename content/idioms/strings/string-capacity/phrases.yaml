- id: reserve
  code:
    go: |
      var text strings.Builder
      text.Grow(reserved)
    rust: let mut text = String::with_capacity(reserved);
    java: var text = new StringBuilder(reserved);
