- id: cached
  code:
    python: |
      @cached_property
      def words(self): …
    clojure: |
      {… :words (delay …)}
    scala: |
      lazy val words: Int = …
    go: |
      Document{Words: sync.OnceValue(func() int { … })}
