- id: between
  label: Between two positions
  holes: { xs: 'vector[int]', start: int, end: int }
  usize: [start, end]
  code:
    python: xs[start:end]
    clojure: (subvec xs start end)
    scala: xs.slice(start, end)
    go: xs[start:end]
    typescript: xs.slice(start, end)
    rust: '&xs[start..end]'
  differs:
    - { in: [clojure, go], cause: out-of-range, when: 'a position is negative or past the end, or start is after end' }
    - { in: scala, cause: out-of-range, when: a position is negative }
    - { in: rust, cause: out-of-range, when: 'a position is past the end, or start is after end' }

- id: first
  label: The first n
  holes: { xs: 'vector[int]', n: int }
  code:
    python: xs[:n]
    clojure: (take n xs)
    scala: xs.take(n)
    go: xs[:min(n, len(xs))]
  differs:
    - { in: [clojure, scala, go], cause: out-of-range, holes: n, when: n is negative }

- id: rest
  label: All but the first n
  holes: { xs: 'vector[int]', n: int }
  code:
    python: xs[n:]
    clojure: (drop n xs)
    scala: xs.drop(n)
    go: xs[min(n, len(xs)):]
  differs:
    - { in: [clojure, scala, go], cause: out-of-range, holes: n, when: n is negative }
