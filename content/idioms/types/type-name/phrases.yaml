- id: name
  code:
    python: type(…).__name__
    clojure: (Class/.getSimpleName (class …))
    scala: Invoice().getClass.getSimpleName
    go: reflect.TypeOf(invoice).Elem().Name()
    java: new Invoice().getClass().getSimpleName()
    typescript: new Invoice().constructor.name
    rust: type_name_of_val(&Invoice)
    ruby: Invoice.new.class.name
