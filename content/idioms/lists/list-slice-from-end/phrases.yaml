- id: last
  label: The last n
  holes: { xs: 'vector[int]', n: int }
  usize: [n]
  code:
    python: xs[-n:]
    clojure: (take-last n xs)
    scala: xs.takeRight(n)
    go: xs[max(0, len(xs)-n):]
    java: xs.subList(Math.max(0, xs.size() - n), xs.size())
    typescript: xs.slice(-n)
    rust: |
      &xs[xs.len().saturating_sub(n)..]
    ruby: builds.last(2)
  differs:
    - { in: [clojure, scala, go], cause: negative-count, holes: n, when: n is zero or negative }
    - { in: clojure, cause: nil-for-empty, when: the list is empty }
    - { in: java, cause: negative-count, holes: [n], when: n is zero or negative }
    - { in: rust, cause: negative-count, holes: [n], when: n is zero }

- id: drop-one
  label: All but the last
  holes: { xs: 'vector[int]' }
  code:
    python: xs[:-1]
    clojure: (drop-last xs)
    scala: xs.dropRight(1)
    go: xs[:max(0, len(xs)-1)]
    java: xs.subList(0, Math.max(0, xs.size() - 1))
    typescript: xs.slice(0, -1)
    rust: |
      &xs[..xs.len().saturating_sub(1)]
    ruby: builds[...-1]

- id: drop-last
  label: All but the last n
  holes: { xs: 'vector[int]', n: int }
  usize: [n]
  code:
    python: xs[:-n]
    clojure: (drop-last n xs)
    scala: xs.dropRight(n)
    go: xs[:max(0, len(xs)-n)]
    java: xs.subList(0, Math.max(0, xs.size() - n))
    typescript: xs.slice(0, -n)
    rust: |
      &xs[..xs.len().saturating_sub(n)]
  differs:
    - { in: [clojure, scala, go], cause: negative-count, holes: n, when: n is zero or negative }
    - { in: java, cause: negative-count, holes: [n], when: n is zero or negative }
    - { in: rust, cause: negative-count, holes: [n], when: n is zero }
