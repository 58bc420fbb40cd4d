- id: empty-body
  code:
    python: |
      def ignore(percent): pass
    clojure: (defn ignore [_percent])
    scala: |
      def ignore(percent: Int): Unit = ()
    go: func ignore(int) {}
    java: |
      _ -> {}
    typescript: () => {}
    rust: |
      |_| {}
    ruby: download {}
