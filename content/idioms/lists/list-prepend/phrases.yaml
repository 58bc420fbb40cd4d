- id: prepend
  label: Add to the front
  holes: { x: int, xs: 'list[int]' }
  code:
    python: '[x, *xs]'
    clojure: (cons x xs)
    scala: 'x :: xs'
    go: append([]int{x}, xs...)

- id: head-tail
  label: Split head from tail
  holes: { xs: 'list[int]' }
  code:
    python: |
      head, *tail = xs
      => head, tail
    clojure: '[(first xs) (rest xs)]'
    scala: (xs.head, xs.tail)
    go: |
      head, tail := xs[0], xs[1:]
      => head, tail
  differs:
    - { in: clojure, cause: quiet-failure, when: the list is empty }
