- id: test
  code:
    python: isinstance(value, int)
    clojure: (int? value)
    scala: |
      value match
        case n: Int => …
    go: |
      switch v := value.(type) { case int: … }
