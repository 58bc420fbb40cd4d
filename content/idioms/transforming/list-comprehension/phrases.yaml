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
    java: xs.stream().filter(x -> x > 0).map(x -> x * x).toList()
    typescript: xs.filter((x) => x > 0).map((x) => x * x)
    rust: xs.iter().filter(|&&x| x > 0).map(|x| x * x).collect::<Vec<_>>()
    ruby: sides.filter_map { it * it if it.positive? }
    common-lisp: (loop for side in sides when (plusp side) collect (* side side))
    elixir: |
      for side <- sides, side > 0, do: side * side
    erlang: |
      [Side * Side || Side <- Sides, Side > 0]
    haskell: |
      [side * side | side <- sides, side > 0]
    fsharp: |
      [ for side in sides do if side > 0 then side * side ]
  differs:
    - { in: scala, cause: integer-overflow, when: 'an item is above 46,340, so that its square does not fit in 32 bits' }
    - { in: [java], cause: integer-overflow, when: 'an item is above 46,340, so that its square does not fit in 32 bits' }
    - { in: [typescript], cause: integer-overflow, when: 'a square is above 2⁵³, and is rounded' }
  exact:
    scala: for x <- xs if x > 0 yield x.toLong * x
    java: xs.stream().filter(x -> x > 0).map(x -> (long) x * x).toList()
    typescript: xs.filter((x) => x > 0).map((x) => BigInt(x) ** 2n)
