- id: unzip
  holes: { pairs: 'list[tuple[int, int]]' }
  code:
    python: |
      xs, ys = zip(*pairs)
      => xs, ys
    clojure: '[(map first pairs) (map second pairs)]'
    scala: pairs.unzip
    go: |
      var xs, ys []int
      for _, p := range pairs {
        xs, ys = append(xs, p.First), append(ys, p.Second)
      }
      => xs, ys
  differs:
    - { in: [clojure, scala, go], cause: empty-input, when: 'there are no pairs, which only Python refuses' }
