- id: first
  holes: { xs: 'list[int]', limit: int, n: int }
  usize: [n]
  code:
    python: |
      from itertools import islice
      list(islice((x for x in xs if x > limit), n))
    clojure: |
      (into [] (comp (filter #(> % limit)) (take n)) xs)
    scala: xs.iterator.filter(_ > limit).take(n).toList
    go: |
      var found []int
      for _, x := range xs {
        if len(found) >= n { break }
        if x > limit { found = append(found, x) }
      }
      => found
    rust: xs.into_iter().filter(|&x| x > limit).take(n).collect::<Vec<_>>()
    typescript: xs.values().filter((x) => x > limit).take(n).toArray()
    java: xs.stream().filter(x -> x > limit).limit(n).toList()
    haskell: take 3 (filter (…) squares)
    ruby: |
      squares = (1..1_000_000_000).lazy.map { it * it }
      … squares.select { it % 10 == 6 }.first(3)
  differs:
    - { in: [clojure, scala, go], cause: negative-count, holes: n, when: n is negative }
