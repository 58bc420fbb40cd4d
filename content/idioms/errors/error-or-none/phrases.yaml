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
    java: |
      if (age < 0) return Optional.of(new FieldError("age"));
      return Optional.empty();
    typescript: |
      function validate(age: number): Error | undefined { … }
    rust: if age < 0 { Err(FieldError) } else { Ok(()) }
    ruby: FieldError.new("age") if age.negative?
