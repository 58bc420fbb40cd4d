- id: one
  label: One item
  holes: { xs: 'vector[int]', i: int }
  code:
    python: |
      del xs[i]
      => xs
    clojure: (into (subvec xs 0 i) (subvec xs (inc i)))
    scala: xs.patch(i, Nil, 1)
    go: |
      import "slices"
      xs = slices.Delete(xs, i, i+1)
      => xs
  differs:
    - { in: [clojure, go], cause: out-of-range, holes: i, when: i is negative }
    - { in: scala, cause: out-of-range, when: i is negative or past the last item }

- id: range
  label: A run of items
  holes: { xs: 'vector[int]', start: int, end: int }
  code:
    python: |
      del xs[start:end]
      => xs
    clojure: (into (subvec xs 0 start) (subvec xs end))
    scala: xs.patch(start, Nil, end - start)
    go: |
      import "slices"
      xs = slices.Delete(xs, start, end)
      => xs
  differs:
    - { in: [clojure, go], cause: out-of-range, when: 'a position is negative or past the end, or start is after end' }
    - { in: scala, cause: out-of-range, holes: [start, end], when: a position is negative }
