- id: insert
  holes: { xs: 'vector[int]', i: int, x: int }
  code:
    python: |
      xs.insert(i, x)
      => xs
    clojure: (into (conj (subvec xs 0 i) x) (subvec xs i))
    scala: xs.patch(i, Seq(x), 0)
    go: |
      import "slices"
      xs = slices.Insert(xs, i, x)
      => xs
  differs:
    - { in: [clojure, go], cause: out-of-range, holes: [xs, i], when: i is negative or more than the length }
    - { in: scala, cause: out-of-range, holes: i, when: i is negative }
