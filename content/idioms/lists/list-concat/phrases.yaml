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
