- id: sine
  label: The sine of an angle in degrees
  holes: { angle: float }
  code:
    python: |
      import math
      math.sin(math.radians(angle))
    clojure: |
      (require '[clojure.math :as math])
      (math/sin (math/to-radians angle))
    scala: math.sin(angle.toRadians)
    go: |
      import "math"
      math.Sin(angle * (math.Pi / 180))
  differs:
    - { in: [clojure, scala, go], cause: float-rounding }

- id: direction
  label: The direction of a point, in degrees
  holes: { y: float, x: float }
  code:
    python: |
      import math
      math.degrees(math.atan2(y, x))
    clojure: |
      (require '[clojure.math :as math])
      (math/to-degrees (math/atan2 y x))
    scala: math.atan2(y, x).toDegrees
    go: |
      import "math"
      math.Atan2(y, x) * (180 / math.Pi)
  differs:
    - { in: [clojure, scala, go], cause: float-rounding }

- id: distance
  label: Its distance from the origin
  holes: { x: float, y: float }
  code:
    python: |
      import math
      math.hypot(x, y)
    clojure: |
      (require '[clojure.math :as math])
      (math/hypot x y)
    scala: math.hypot(x, y)
    go: |
      import "math"
      math.Hypot(x, y)
  differs:
    - { in: [clojure, scala, go], cause: float-rounding }
