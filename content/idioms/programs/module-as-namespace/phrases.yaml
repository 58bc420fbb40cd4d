- id: group
  code:
    python: |
      ML_PER_CUP = 240
      def to_ml(cups): …
    clojure: |
      (ns kitchen.units)
      (def ml-per-cup 240)
      (defn ->ml [cups] …)
    scala: |
      object Units:
        val MlPerCup = 240
        def toMl(cups: Int): Int = …
    go: |
      const MlPerCup = 240
      func ToMl(cups int) int { … }
