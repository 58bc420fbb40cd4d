- id: reader
  code:
    python: |
      def shout(source: TextIO) -> str: … source.read()
    clojure: (defn shout [source] … (slurp source))
    scala: |
      def shout(source: Reader): String = source.readAllAsString() …
    go: func shout(source io.Reader) { … io.ReadAll(source) … }
    java: String shout(Reader source) throws IOException { … }
    typescript: |
      async function shout(source: Readable): Promise<string> { … }
    rust: |
      fn shout(source: impl Read) -> io::Result<String> { … }
    ruby: def shout(source) = source.read.upcase
