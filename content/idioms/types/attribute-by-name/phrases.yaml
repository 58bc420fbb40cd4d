- id: get
  label: Read it
  code:
    python: getattr(user, field, "unknown")
    clojure: (get user (keyword field) "unknown")
    scala: productElementNames.zip(productIterator).toMap.get(field)
    go: |
      fields := reflect.ValueOf(&user).Elem() …
      if field := fields.FieldByName(name); field.IsValid() { … }

- id: set
  label: Set it
  code:
    python: setattr(user, "city", "Paris")
    clojure: (assoc … (keyword "city") "Paris")
    scala: |
      field match
        case "name" => copy(name = value)
        case "city" => copy(city = value)
    go: |
      fields := reflect.ValueOf(&user).Elem()
      fields.FieldByName("City").SetString("Paris")
