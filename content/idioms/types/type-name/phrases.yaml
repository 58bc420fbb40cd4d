- id: name
  code:
    python: type(…).__name__
    clojure: (Class/.getSimpleName (class …))
    scala: Invoice().getClass.getSimpleName
    go: reflect.TypeOf(invoice).Elem().Name()
