- id: call-itself
  code:
    python: |
      def hanoi(discs, …):
          if discs > 0: hanoi(discs - 1, …)
    clojure: |
      (defn hanoi [discs …]
        (when (pos? discs) (hanoi (dec discs) …)))
    scala: |
      def hanoi(discs: Int, …): Unit =
        if discs > 0 then hanoi(discs - 1, …)
    go: |
      func hanoi(discs int, …) {
        if discs > 0 { hanoi(discs-1, …) }
      }
    java: |
      void hanoi(int discs, …) {
          if (discs > 0) { hanoi(discs - 1, …); … }
      }
    typescript: |
      function hanoi(discs: number, …): void {
        if (discs > 0) { hanoi(discs - 1, …); … }
      }
    rust: |
      fn hanoi(discs: u32, …) {
          if discs > 0 { hanoi(discs - 1, …); … }
      }
    ruby: |
      def hanoi(discs, …)
        return if discs.zero?
        hanoi(discs - 1, …)
