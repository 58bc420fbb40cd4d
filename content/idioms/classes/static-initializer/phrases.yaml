- id: setup
  code:
    java: static { … }
    scala: |
      object Codec:
        println("loading tables")
        def apply(name: String): Codec = …
    clojure: |
      (def tables (delay …)) …
      (force tables)
    go: var setup = sync.OnceFunc(func() { … })
