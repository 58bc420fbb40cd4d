- id: either
  holes: { a: [int, str], test: bool, b: [int, str] }
  code:
    python: a if test else b
    clojure: (if test a b)
    scala: if test then a else b
    go: |
      x := b
      if test { x = a }
      => x
    java: |
      test ? a : b
    typescript: |
      test ? a : b
    rust: if test { a } else { b }
    ruby: |
      n == 1 ? "file" : "files"
