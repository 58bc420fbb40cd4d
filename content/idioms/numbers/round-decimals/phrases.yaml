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
    java: new BigDecimal(x).setScale(2, RoundingMode.HALF_EVEN).doubleValue()
    typescript: Number(x.toFixed(2))
    rust: (x * 100.0).round() / 100.0
    ruby: |
      x.to_r.round(2, half: :even).to_f
  differs:
    - { in: [clojure, scala], cause: negative-zero, when: a negative number rounds to zero }
    - { in: go, cause: rounding-ties, when: the third decimal is a final 5 }
    - { in: java, cause: negative-zero, when: a negative number rounds to zero }
    - { in: typescript, cause: rounding-ties, when: 'x is exactly halfway in binary too, as 6.625 is' }
    - { in: rust, cause: rounding-ties, when: the third decimal is a final 5 }
  exact:
    go: |
      import "strconv"
      strconv.ParseFloat(strconv.FormatFloat(x, 'f', 2, 64), 64)
    rust: format!("{x:.2}").parse::<f64>()?

- id: any-places
  label: To any number of places
  holes: { x: float, places: int(0..15) }
  usize: [places]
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
    java: |
      new BigDecimal(x)
          .setScale(places, RoundingMode.HALF_EVEN)
          .doubleValue()
    typescript: Number(x.toFixed(places))
    rust: format!("{:.*}", places, x).parse::<f64>()?
  differs:
    - { in: [clojure, scala], cause: negative-zero, holes: x, when: a negative number rounds to zero }
    - { in: java, cause: negative-zero, holes: [x], when: a negative number rounds to zero }
    - { in: typescript, cause: rounding-ties, holes: [x], when: 'x is exactly halfway in binary too, as 6.625 is at two places' }
