- id: at
  label: At a position
  holes: { xs: 'vector[int]', i: int }
  usize: [i]
  code:
    python: xs[i]
    clojure: (nth xs i)
    scala: xs(i)
    go: xs[i]
    java: xs.get(i)
    typescript: xs[i]
    rust: xs[i]
    ruby: stops[1]
    common-lisp: (nth 1 stops)
    elixir: Enum.at(stops, 1)
  differs:
    - { in: [clojure, scala, go], cause: out-of-range, holes: i, when: i is negative }
    - { in: java, cause: out-of-range, holes: [i], when: i is negative }
    - { in: typescript, cause: out-of-range, when: i is negative or past the last item }
  exact:
    clojure: (nth xs (if (neg? i) (+ (count xs) i) i))
    scala: xs(if i < 0 then xs.length + i else i)
    go: |
      if i < 0 { i += len(xs) }
      x := xs[i]
      => x
    java: |
      xs.get(i < 0 ? xs.size() + i : i)

- id: first
  label: The first
  holes: { xs: 'vector[int]' }
  code:
    python: xs[0]
    clojure: (first xs)
    scala: xs.head
    go: xs[0]
    java: xs.getFirst()
    typescript: xs[0]
    rust: xs[0]
  differs:
    - { in: clojure, cause: quiet-failure, when: the list is empty }
    - { in: typescript, cause: quiet-failure, when: the list is empty }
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
    java: xs.getLast()
    typescript: xs.at(-1)
    rust: xs.last()
    ruby: stops.last
  differs:
    - { in: clojure, cause: quiet-failure, when: the list is empty }
    - { in: [typescript, rust], cause: quiet-failure, when: the list is empty }
  exact:
    clojure: (nth xs (dec (count xs)))
    rust: xs[xs.len() - 1]

- id: second-last
  label: The one before the last
  holes: { xs: 'vector[int]' }
  code:
    python: xs[-2]
    clojure: (nth xs (- (count xs) 2))
    scala: xs(xs.length - 2)
    go: xs[len(xs)-2]
    java: xs.get(xs.size() - 2)
    typescript: xs.at(-2)
    rust: xs[xs.len() - 2]
    ruby: stops[-2]
  differs:
    - { in: typescript, cause: quiet-failure, when: there are fewer than two items }
