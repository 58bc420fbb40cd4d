- id: copy
  holes: { xs: 'vector[int]' }
  code:
    python: xs.copy()
    clojure: xs ; a vector never changes
    scala: xs.toBuffer
    go: |
      import "slices"
      slices.Clone(xs)
    java: new ArrayList<>(xs)
    typescript: |
      [...xs]
    rust: xs.clone()
    ruby: prices.dup
    common-lisp: (copy-list prices)
