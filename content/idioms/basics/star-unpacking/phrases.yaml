- id: first-and-rest
  label: The first and the rest
  holes: { xs: 'list[int]' }
  code:
    python: |
      first, *rest = xs
      => first, rest
    clojure: (let [[x & more] xs] [x (vec more)])
    scala: |
      val (first, rest) = (xs.head, xs.tail)
      => first, rest
    go: |
      first, rest := xs[0], xs[1:]
      => first, rest
  differs:
    - { in: clojure, cause: quiet-failure, when: the list is empty }

- id: rest-and-last
  label: The last and those before it
  holes: { xs: 'vector[int]' }
  code:
    python: |
      *init, last = xs
      => init, last
    clojure: |
      [(pop xs) (peek xs)]
    scala: |
      val (init, last) = (xs.init, xs.last)
      => init, last
    go: |
      front, last := xs[:len(xs)-1], xs[len(xs)-1]
      => front, last
