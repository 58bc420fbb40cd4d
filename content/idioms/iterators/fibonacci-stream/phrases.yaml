- id: endless
  code:
    python: |
      a, b = 0, 1
      while True:
          yield a
          a, b = b, a + b
    clojure: (map first (iterate (fn [[a b]] [b (+' a b)]) [0 1]))
    scala: |
      val fibs: LazyList[BigInt] =
        BigInt(0) #:: BigInt(1) #:: fibs.zip(fibs.tail).map(_ + _)
    go: |
      func fibs(yield func(int) bool) {
        for a, b := 0, 1; yield(a); a, b = b, a+b { }
      }
