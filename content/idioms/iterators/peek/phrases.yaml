- id: peek
  code:
    python: |
      first = next(tokens)
      tokens = itertools.chain([first], tokens)
    clojure: (first tokens)
    scala: |
      val tokens = Iterator(…).buffered
      … tokens.head
    go: |
      token, ok := next()
      … for ; ok; token, ok = next() { … }
    rust: |
      let mut tokens = ….peekable();
      … tokens.peek()
    ruby: tokens.peek
