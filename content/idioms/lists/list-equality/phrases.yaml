- id: equal
  holes: { a: ['list[int]', 'list[str]'], b: ['list[int]', 'list[str]'] }
  like: { a: [[1, 2], [id, name]], b: [[1, 2], [2, 1], [id, name]] }
  code:
    python: a == b
    clojure: (= a b)
    scala: a == b
    go: |
      import "slices"
      slices.Equal(a, b)
    java: a.equals(b)
    typescript: a.length === b.length && a.every((x, i) => x === b[i])
    rust: a == b
    ruby: header == %w[id name]
    common-lisp: (equal header '("id" "name"))
