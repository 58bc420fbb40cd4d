- id: insert
  holes: { xs: 'vector[int]', i: int, x: int }
  usize: [i]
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
    java: |
      xs.add(i, x);
      => xs
    typescript: |
      xs.splice(i, 0, x);
      => xs
    rust: |
      xs.insert(i, x);
      => xs
    ruby: route.insert(1, "Arles")
  differs:
    - { in: [clojure, go], cause: out-of-range, holes: [xs, i], when: i is negative or more than the length }
    - { in: scala, cause: out-of-range, holes: i, when: i is negative }
    - { in: java, cause: out-of-range, holes: [xs, i], when: i is negative or more than the length }
    - { in: rust, cause: out-of-range, holes: [xs, i], when: i is more than the length }
