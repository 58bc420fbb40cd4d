- id: named
  label: With a named parameter
  code:
    python: |
      lambda n: n * n
    clojure: (fn [n] (* n n))
    scala: n => n * n
    go: func(n int) int { return n * n }
    java: n -> n * n
    typescript: (n) => n * n
    rust: |
      |n| n * n
    ruby: |
      ->(n) { n * n }
    common-lisp: (lambda (n) (* n n))
    elixir: fn n -> n * n end
    erlang: fun(N) -> N * N end
    fsharp: fun n -> n * n
    haskell: |
      \n -> n * n

- id: shorthand
  label: In shorthand
  code:
    python: |
      lambda n: n + 10
    clojure: |
      #(+ % 10)
    scala: _ + 10
    go: func(n int) int { return n + 10 }
    java: n -> n + 10
    typescript: (n) => n + 10
    rust: |
      |n| n + 10
    ruby: |
      -> { it + 10 }
