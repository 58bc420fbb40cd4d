- id: zeros
  label: Zeros
  holes: { n: int(-5..300) }
  usize: [n]
  code:
    python: '[0] * n'
    clojure: (vec (repeat n 0))
    scala: Vector.fill(n)(0)
    go: make([]int, n)
    java: new int[n]
    typescript: Array<number>(n).fill(0)
    rust: vec![0; n]
    ruby: Array.new(4, 0)
  differs:
    - { in: go, cause: negative-count, when: n is negative }
    - { in: [java, typescript], cause: negative-count, when: n is negative }
  exact:
    go: make([]int, max(n, 0))
    java: new int[Math.max(0, n)]
    typescript: |
      Array.from({ length: n }, () => 0)

- id: value
  label: Any value
  holes: { x: str, n: int(-5..40) }
  usize: [n]
  code:
    python: '[x] * n'
    clojure: (vec (repeat n x))
    scala: Vector.fill(n)(x)
    go: |
      import "slices"
      slices.Repeat([]string{x}, n)
    java: new ArrayList<>(Collections.nCopies(n, x))
    typescript: Array<string>(n).fill(x)
    rust: vec![x; n]
  differs:
    - { in: go, cause: negative-count, holes: n, when: n is negative }
    - { in: [java, typescript], cause: negative-count, holes: [n], when: n is negative }
  exact:
    go: |
      import "slices"
      slices.Repeat([]string{x}, max(n, 0))
    java: new ArrayList<>(Collections.nCopies(Math.max(0, n), x))
    typescript: |
      Array.from({ length: n }, () => x)

- id: list
  label: A whole list
  holes: { xs: 'vector[int]', n: int(-5..20) }
  usize: [n]
  code:
    python: xs * n
    clojure: (into [] cat (repeat n xs))
    scala: Vector.fill(n)(xs).flatten
    go: |
      import "slices"
      slices.Repeat(xs, n)
    java: Collections.nCopies(n, xs).stream().flatMap(List::stream).toList()
    typescript: |
      Array.from({ length: n }, () => xs).flat()
    rust: xs.repeat(n)
    ruby: |
      %w[on off] * 2
  differs:
    - { in: go, cause: negative-count, holes: n, when: n is negative }
    - { in: java, cause: negative-count, holes: [n], when: n is negative }
  exact:
    go: |
      import "slices"
      slices.Repeat(xs, max(n, 0))
