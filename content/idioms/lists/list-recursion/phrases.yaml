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
    java: |
      if (xs.isEmpty()) return 0;
      int x = xs.getFirst();
      return x * x + sumSquares(xs.subList(1, xs.size()));
    typescript: |
      if (xs.length === 0) return 0;
      const [x, ...rest] = xs;
      return x * x + sumSquares(rest);
    rust: |
      match xs {
          [] => 0,
          [x, rest @ ..] => x * x + sum_squares(rest),
      }
    ruby: |
      case xs
      in [] then 0
      in [x, *rest] then x * x + sum_squares(rest)
      end
