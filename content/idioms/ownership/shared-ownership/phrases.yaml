- id: share
  code:
    python: emma, persuasion = Book(austen), Book(austen)
    go: |
      austen := &Author{"Austen"}
      emma, persuasion := Book{austen}, Book{austen}
