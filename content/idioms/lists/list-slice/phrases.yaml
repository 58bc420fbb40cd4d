- id: between
  label: Between two positions
  holes: { xs: 'vector[int]', start: int, end: int }
  usize: [start, end]
  code:
    python: xs[start:end]
    clojure: (subvec xs start end)
    scala: xs.slice(start, end)
    go: xs[start:end]
    java: xs.subList(start, end)
    typescript: xs.slice(start, end)
    rust: |
      &xs[start..end]
    ruby: hits[1...3]
    common-lisp: (subseq hits 1 3)
  differs:
    - { in: [clojure, go], cause: out-of-range, when: 'a position is negative or past the end, or start is after end' }
    - { in: scala, cause: out-of-range, when: a position is negative }
    - { in: java, cause: out-of-range, when: 'a position is negative or past the end, or start is after end' }
    - { in: rust, cause: out-of-range, when: 'a position is past the end, or start is after end' }
  exact:
    rust: xs.get(start..end.min(xs.len())).unwrap_or_default()

- id: first
  label: The first n
  holes: { xs: 'vector[int]', n: int }
  usize: [n]
  code:
    python: xs[:n]
    clojure: (take n xs)
    scala: xs.take(n)
    go: xs[:min(n, len(xs))]
    java: xs.stream().limit(n).toList()
    typescript: xs.slice(0, n)
    rust: |
      &xs[..n.min(xs.len())]
    ruby: hits.take(10)
  differs:
    - { in: [clojure, scala, go], cause: out-of-range, holes: n, when: n is negative }
    - { in: java, cause: out-of-range, holes: [n], when: n is negative }

- id: rest
  label: All but the first n
  holes: { xs: 'vector[int]', n: int }
  usize: [n]
  code:
    python: xs[n:]
    clojure: (drop n xs)
    scala: xs.drop(n)
    go: xs[min(n, len(xs)):]
    java: xs.stream().skip(n).toList()
    typescript: xs.slice(n)
    rust: |
      &xs[n.min(xs.len())..]
    ruby: hits.drop(2)
  differs:
    - { in: [clojure, scala, go], cause: out-of-range, holes: n, when: n is negative }
    - { in: java, cause: out-of-range, holes: [n], when: n is negative }
