- id: define
  code:
    python: |
      def with_tip(cents: int, guests: int) -> int: …
    clojure: (defn with-tip [cents guests] …)
    scala: |
      def withTip(cents: Int, guests: Int): Int = …
    go: func withTip(cents, guests int) int { … }
