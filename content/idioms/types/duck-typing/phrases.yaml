- id: reader
  code:
    python: |
      def shout(source: TextIO) -> str: … source.read()
    clojure: (defn shout [source] … (slurp source))
    scala: |
      def shout(source: Reader): String = source.readAllAsString() …
    go: func shout(source io.Reader) { … io.ReadAll(source) … }
