- id: batches
  holes: { xs: 'list[int]', n: 'int(1..1000)' }
  code:
    python: |
      from itertools import batched
      batched(xs, n)
    clojure: (partition-all n xs)
    scala: xs.grouped(n)
    go: |
      import "slices"
      slices.Chunk(xs, n)
