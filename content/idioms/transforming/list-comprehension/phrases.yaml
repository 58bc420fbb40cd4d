- id: filter-and-map
  holes: { xs: 'list[int]' }
  code:
    python: '[x * x for x in xs if x > 0]'
    clojure: (for [x xs :when (pos? x)] (* x x))
    scala: for x <- xs if x > 0 yield x * x
    go: |
      var squares []int
      for _, x := range xs {
        if x > 0 { squares = append(squares, x*x) }
      }
      => squares
  differs:
    - { in: scala, cause: integer-overflow, when: 'an item is above 46,340, so that its square does not fit in 32 bits' }
  exact:
    scala: for x <- xs if x > 0 yield x.toLong * x
