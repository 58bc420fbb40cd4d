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
    java: |
      if (words == null) { … }
      return words;
    typescript: this.#words ??= this.#count();
    rust: |
      *self.words.get_or_init(|| { … })
    ruby: |
      @words ||= begin … end
