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
