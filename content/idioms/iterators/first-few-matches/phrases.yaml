- id: first
  holes: { xs: 'list[int]', limit: int, n: int }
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
  differs:
    - { in: [clojure, scala, go], cause: negative-count, holes: n, when: n is negative }
