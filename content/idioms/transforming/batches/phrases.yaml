- id: batches
  holes: { xs: 'list[int]', n: 'int(1..1000)' }
  usize: [n]
  code:
    python: |
      from itertools import batched
      batched(xs, n)
    clojure: (partition-all n xs)
    scala: xs.grouped(n)
    go: |
      import "slices"
      slices.Chunk(xs, n)
    java: xs.stream().gather(Gatherers.windowFixed(n)).toList()
    typescript: |
      Array.from({ length: Math.ceil(xs.length / n) }, (_, i) =>
        xs.slice(i * n, (i + 1) * n),
      )
    rust: xs.chunks(n).collect::<Vec<_>>()
    ruby: ids.each_slice(2)
    elixir: Enum.chunk_every(ids, 2)
