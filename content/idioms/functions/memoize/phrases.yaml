- id: cache
  code:
    python: |
      from functools import cache
      @cache …
      def fib(n): …
    clojure: (def fib (memoize (fn [n] …)))
    scala: |
      val cache = mutable.Map.empty[Int, Long]
      def fib(n: Int): Long = cache.getOrElseUpdate(n, …)
    go: |
      if known, ok := cache[n]; ok { return known }
      … cache[n] = result
