- id: replace
  holes: { xs: 'vector[int]', start: int, end: int, ys: 'vector[int]' }
  usize: [start, end]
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
    java: |
      xs.subList(start, end).clear();
      xs.addAll(start, ys);
      => xs
    typescript: |
      xs.splice(start, end - start, ...ys);
      => xs
    rust: |
      xs.splice(start..end, ys);
      => xs
    ruby: steps[1...3] = ["build"]
  differs:
    - in: [clojure, go]
      cause: out-of-range
      holes: [xs, start, end]
      when: a position is negative or past the end, or start is after end
    - { in: scala, cause: out-of-range, holes: [start, end], when: a position is negative }
    - { in: java, cause: out-of-range, holes: [xs, start, end], when: 'a position is negative or past the end, or start is after end' }
    - { in: rust, cause: out-of-range, holes: [xs, start, end], when: 'a position is past the end, or start is after end' }
    - { in: typescript, cause: out-of-range, holes: [start, end], when: a position is negative }
