- id: every
  label: From the first item
  holes: { xs: 'vector[int]', n: int(1..) }
  usize: [n]
  code:
    python: xs[::n]
    clojure: (take-nth n xs)
    scala: xs.grouped(n).map(_.head).toVector
    go: |
      var picked []int
      for i := 0; i < len(xs); i += n { picked = append(picked, xs[i]) }
      => picked
    java: |
      IntStream.iterate(0, i -> i < xs.size(), i -> i + n)
          .mapToObj(xs::get)
          .toList()
    typescript: xs.filter((_, i) => i % n === 0)
    rust: xs.iter().step_by(n).collect::<Vec<_>>()
    ruby: samples.each_slice(3).map(&:first)

- id: from
  label: From a position
  holes: { xs: 'vector[int]', start: int, n: int(1..) }
  usize: [start, n]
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
    java: |
      IntStream.iterate(start, i -> i < xs.size(), i -> i + n)
          .mapToObj(xs::get)
          .toList()
    typescript: xs.slice(start).filter((_, i) => i % n === 0)
    rust: xs.iter().skip(start).step_by(n).collect::<Vec<_>>()
    ruby: samples[(1..).step(2)]
  differs:
    - { in: [clojure, scala, go], cause: out-of-range, holes: start, when: start is negative }
    - { in: java, cause: out-of-range, holes: [start], when: start is negative }
