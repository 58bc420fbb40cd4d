- id: iterable
  code:
    python: |
      def letters(words: Iterable[str]) -> int: …
    clojure: (defn letters [words] …)
    scala: |
      def letters(words: IterableOnce[String]): Int = …
    go: func letters(words iter.Seq[string]) (total int) { … }
