- id: every
  label: From the first item
  holes: { xs: 'vector[int]', n: int(1..) }
  code:
    python: xs[::n]
    clojure: (take-nth n xs)
    scala: xs.grouped(n).map(_.head).toVector
    go: |
      var picked []int
      for i := 0; i < len(xs); i += n { picked = append(picked, xs[i]) }
      => picked

- id: from
  label: From a position
  holes: { xs: 'vector[int]', start: int, n: int(1..) }
  code:
    python: xs[start::n]
    clojure: (take-nth n (drop start xs))
    scala: (start until xs.length by n).map(xs)
    go: |
      var picked []int
      for i := start; i < len(xs); i += n {
        picked = append(picked, xs[i])
      }
      => picked
  differs:
    - { in: [clojure, scala, go], cause: out-of-range, holes: start, when: start is negative }
