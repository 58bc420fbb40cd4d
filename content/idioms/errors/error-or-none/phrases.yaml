- id: problem-or-nothing
  code:
    python: |
      error = None
      if age < 0: error = FieldError("age")
      return error
    clojure: (when (neg? age) {:field :age})
    scala: Option.when(age < 0)(FieldError("age"))
    go: |
      if age < 0 { return &FieldError{"age"} }
      return nil
