- id: deep
  code:
    python: |
      import sys
      sys.setrecursionlimit(200_000)
    clojure: |
      (loop [n n, sum 0]
        (if (zero? n) sum (recur (dec n) (+ sum n))))
    scala: |
      import scala.annotation.tailrec
      @tailrec
      def total(n: Long, sum: Long = 0): Long =
        if n == 0 then sum else total(n - 1, sum + n)
    go: func total(n int) int { … return n + total(n-1) }
    java: for (; n > 0; n--) sum += n;
    typescript: for (; n > 0; n--) sum += n;
    rust: thread::Builder::new().stack_size(64 << 20)
    ruby: n.downto(1) { sum += it }
    elixir: |
      def total(n, sum), do: total(n - 1, sum + n)
    erlang: total(N, Sum) -> total(N - 1, Sum + N).
    fsharp: |
      [<TailCall>]
      let rec total n sum = …
    haskell: go !acc n = go (acc + n) (n - 1)
