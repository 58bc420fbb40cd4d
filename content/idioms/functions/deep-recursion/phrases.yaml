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
