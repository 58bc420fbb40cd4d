- id: generic
  code:
    python: |
      def median[T: (int, str)](items: list[T]) -> T: …
    clojure: (defn median [items] …)
    scala: |
      def median[A: Ordering](items: Seq[A]): A = …
    go: func median[T cmp.Ordered](items []T) T { … }
