- id: alias
  code:
    python: |
      audit = log …
      audit.append("save")
    go: |
      events := &[]string{"start"}
      audit := events …
      *audit = append(*audit, "save")
