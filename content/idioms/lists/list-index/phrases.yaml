- id: at
  label: At a position
  holes: { xs: 'vector[int]', i: int }
  code:
    python: xs[i]
    clojure: (nth xs i)
    scala: xs(i)
    go: xs[i]
  differs:
    - { in: [clojure, scala, go], cause: out-of-range, holes: i, when: i is negative }
  exact:
    clojure: (nth xs (if (neg? i) (+ (count xs) i) i))
    scala: xs(if i < 0 then xs.length + i else i)
    go: |
      if i < 0 { i += len(xs) }
      x := xs[i]
      => x

- id: first
  label: The first
  holes: { xs: 'vector[int]' }
  code:
    python: xs[0]
    clojure: (first xs)
    scala: xs.head
    go: xs[0]
  differs:
    - { in: clojure, cause: quiet-failure, when: the list is empty }
  exact:
    clojure: (nth xs 0)

- id: last
  label: The last
  holes: { xs: 'vector[int]' }
  code:
    python: xs[-1]
    clojure: (peek xs)
    scala: xs.last
    go: xs[len(xs)-1]
  differs:
    - { in: clojure, cause: quiet-failure, when: the list is empty }
  exact:
    clojure: (nth xs (dec (count xs)))

- id: second-last
  label: The one before the last
  holes: { xs: 'vector[int]' }
  code:
    python: xs[-2]
    clojure: (nth xs (- (count xs) 2))
    scala: xs(xs.length - 2)
    go: xs[len(xs)-2]
