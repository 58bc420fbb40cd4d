- id: in-memory
  label: Join and sort
  holes: { a: 'sorted[int]', b: 'sorted[int]' }
  code:
    python: |
      import heapq
      list(heapq.merge(a, b))
    clojure: (sort (concat a b))
    scala: (a ++ b).sorted
    go: |
      import "slices"
      merged := slices.Concat(a, b)
      slices.Sort(merged)
      => merged
    java: Stream.concat(a.stream(), b.stream()).sorted().toList()
    typescript: |
      [...a, ...b].sort((x, y) => x - y)
    rust: |
      let mut merged = [a, b].concat();
      merged.sort();
      => merged
    ruby: ([1, 4, 9] + [2, 4, 12, 15]).sort
