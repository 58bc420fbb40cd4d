- id: fold
  label: From a starting value
  holes: { xs: 'list[int]', start: int }
  code:
    python: |
      from functools import reduce
      reduce(lambda acc, x: acc + x, xs, start)
    clojure: (reduce (fn [acc x] (+ acc x)) start xs)
    scala: xs.foldLeft(start)((acc, x) => acc + x)
    go: |
      acc := start
      for _, x := range xs { acc += x }
      => acc
  differs:
    - { in: scala, cause: integer-overflow, when: the result does not fit in 32 bits }
  exact:
    scala: xs.foldLeft(start.toLong)((acc, x) => acc + x)

- id: from-first
  label: From the first item
  holes: { xs: 'list[int]' }
  code:
    python: |
      from functools import reduce
      reduce(lambda acc, x: acc ^ x, xs)
    clojure: (reduce bit-xor xs)
    scala: xs.reduceLeft(_ ^ _)
    go: |
      acc := xs[0]
      for _, x := range xs[1:] { acc ^= x }
      => acc
