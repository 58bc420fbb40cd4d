- id: alongside
  label: Beside another list
  code:
    python: zip(days, cycle(crew))
    clojure: (map vector days (cycle crew))
    scala: days.zip(Iterator.continually(crew).flatten)
    go: for i, day := range days { … crew[i%len(crew)] … }

- id: first
  label: The first n items
  holes: { xs: 'vector[str]', n: int(0..60) }
  code:
    python: |
      from itertools import cycle, islice
      list(islice(cycle(xs), n))
    clojure: (take n (cycle xs))
    scala: Vector.tabulate(n)(i => xs(i % xs.size))
    go: |
      items := make([]string, n)
      for i := range items { items[i] = xs[i%len(xs)] }
      => items
  differs:
    - { in: [scala, go], cause: empty-input, holes: xs, when: the list is empty }
