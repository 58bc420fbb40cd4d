- id: index
  holes: { xs: ['vector[int]', 'vector[str]'], x: [int, str] }
  code:
    python: xs.index(x)
    clojure: (.indexOf xs x)
    scala: xs.indexOf(x)
    go: |
      import "slices"
      slices.Index(xs, x)
    java: xs.indexOf(x)
    typescript: xs.indexOf(x)
    rust: xs.iter().position(|item| *item == x)
    ruby: columns.index(wanted)
    common-lisp: |
      (position wanted columns :test #'string=)
  differs:
    - { in: [clojure, scala, go], cause: quiet-failure, when: x is not in the list }
    - { in: [java, typescript, rust], cause: quiet-failure, when: x is not in the list }
