- id: two-places
  label: To two places
  holes: { x: float }
  code:
    python: round(x, 2)
    clojure: |
      (import 'java.math.RoundingMode)
      (-> (BigDecimal. (double x))
          (.setScale 2 RoundingMode/HALF_EVEN)
          double)
    scala: |
      import scala.math.BigDecimal.RoundingMode.HALF_EVEN
      BigDecimal.exact(x).setScale(2, HALF_EVEN).toDouble
    go: |
      import "math"
      math.Round(x*100) / 100
  differs:
    - { in: [clojure, scala], cause: negative-zero, when: a negative number rounds to zero }
    - { in: go, cause: rounding-ties, when: the third decimal is a final 5 }
  exact:
    go: |
      import "strconv"
      strconv.ParseFloat(strconv.FormatFloat(x, 'f', 2, 64), 64)

- id: any-places
  label: To any number of places
  holes: { x: float, places: int(0..15) }
  code:
    python: round(x, places)
    clojure: |
      (import 'java.math.RoundingMode)
      (-> (BigDecimal. (double x))
          (.setScale (int places) RoundingMode/HALF_EVEN)
          double)
    scala: |
      import scala.math.BigDecimal.RoundingMode.HALF_EVEN
      BigDecimal.exact(x).setScale(places, HALF_EVEN).toDouble
    go: |
      import "strconv"
      strconv.ParseFloat(strconv.FormatFloat(x, 'f', places, 64), 64)
  differs:
    - { in: [clojure, scala], cause: negative-zero, holes: x, when: a negative number rounds to zero }
