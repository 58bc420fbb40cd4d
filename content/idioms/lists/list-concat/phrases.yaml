- id: concat
  label: Two lists
  holes: { a: 'vector[int]', b: 'vector[int]' }
  code:
    python: a + b
    clojure: (into a b)
    scala: a ++ b
    go: |
      import "slices"
      slices.Concat(a, b)
    java: Stream.concat(a.stream(), b.stream()).toList()
    typescript: |
      [...a, ...b]
    rust: |
      [a.as_slice(), &b].concat()
    ruby: path + ["doc"]
    common-lisp: (append path '("doc"))
    elixir: path ++ ["doc"]
    erlang: Path ++ ["doc"]

- id: one-more
  label: A list and one more item
  holes: { xs: 'vector[int]', x: int }
  code:
    python: xs + [x]
    clojure: (conj xs x)
    scala: xs :+ x
    go: |
      import "slices"
      slices.Concat(xs, []int{x})
    java: Stream.concat(xs.stream(), Stream.of(x)).toList()
    typescript: |
      [...xs, x]
    rust: |
      [xs.as_slice(), &[x]].concat()
    ruby: |
      [*path, "fonts"]
