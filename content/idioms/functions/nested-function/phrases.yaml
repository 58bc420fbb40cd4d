- id: helper
  code:
    python: |
      def ways(stairs, longest):
          def climb(left): …
    clojure: |
      (defn ways [stairs longest]
        (letfn [(climb [left] …)] …))
    scala: |
      def ways(stairs: Int, longest: Int): Int =
        def climb(left: Int): Int = …
    go: |
      var climb func(int) int
      climb = func(left int) int { … }
