- id: replace
  holes: { xs: 'vector[int]', start: int, end: int, ys: 'vector[int]' }
  code:
    python: |
      xs[start:end] = ys
      => xs
    clojure: (concat (subvec xs 0 start) ys (subvec xs end))
    scala: xs.patch(start, ys, end - start)
    go: |
      import "slices"
      xs = slices.Replace(xs, start, end, ys...)
      => xs
  differs:
    - in: [clojure, go]
      cause: out-of-range
      holes: [xs, start, end]
      when: a position is negative or past the end, or start is after end
    - { in: scala, cause: out-of-range, holes: [start, end], when: a position is negative }
