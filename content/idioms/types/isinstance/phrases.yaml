- id: test
  code:
    python: isinstance(value, int)
    clojure: (int? value)
    scala: |
      value match
        case n: Int => …
    go: |
      switch v := value.(type) { case int: … }
    java: switch (value) { case Integer n -> … }
    typescript: typeof value === "number" && Number.isInteger(value)
    rust: value.downcast_ref::<i32>()
    ruby: |
      case value
      when Integer then …
      end
    common-lisp: (typecase value (integer …) …)
