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
    java: enum Pool { INSTANCE; … }
    typescript: shared ??= new Pool();
    rust: |
      static POOL: LazyLock<Pool> = LazyLock::new(|| { … });
    ruby: |
      include Singleton …
      Pool.instance
