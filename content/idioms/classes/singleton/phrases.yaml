- id: once
  code:
    python: |
      @cache
      def pool():
          return Pool()
    clojure: (defonce pool (delay …))
    scala: |
      object Pool: …
    go: var pool = sync.OnceValue(func() *Pool { … })
