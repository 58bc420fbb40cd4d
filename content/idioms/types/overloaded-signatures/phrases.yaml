- id: overload
  code:
    python: |
      @overload
      def top(scores: list[int]) -> int: ...
      @overload
      def top(scores: list[int], n: int) -> list[int]: ...
    clojure: |
      (defn top
        ([scores] …)
        ([scores n] …))
    scala: |
      def top(scores: List[Int]): Int = …
      def top(scores: List[Int], n: Int): List[Int] = …
    go: |
      func Top(scores []int) int { … }
      func TopN(scores []int, n int) []int { … }
