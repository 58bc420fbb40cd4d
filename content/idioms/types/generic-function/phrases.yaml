- id: generic
  code:
    python: |
      def median[T: (int, str)](items: list[T]) -> T: …
    clojure: (defn median [items] …)
    scala: |
      def median[A: Ordering](items: Seq[A]): A = …
    go: func median[T cmp.Ordered](items []T) T { … }
    java: |
      <T extends Comparable<? super T>> T median(List<T> items) { … }
    ruby: def median(items) = …
    typescript: |
      function median<T extends number | string>(items: T[]): T { … }
    rust: |
      fn median<T: Ord>(items: &[T]) -> &T { … }
    haskell: |
      median :: Ord a => [a] -> a
