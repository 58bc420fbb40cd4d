- id: until-empty
  code:
    clojure: |
      (loop [xs (seq coll), total 0]
        (if xs
          (recur (next xs) …)
          total))
    scala: |
      xs match
        case Nil => total
        case x :: rest => sumSquares(rest, total + x * x)
    common-lisp: |
      (if xs
          (+ … (sum-squares (cdr xs)))
          0)
    elixir: |
      def sum_squares([]), do: 0
      def sum_squares([x | rest]), do: x * x + sum_squares(rest)
    haskell: |
      sumSquares [] = 0
      sumSquares (x : xs) = x * x + sumSquares xs
