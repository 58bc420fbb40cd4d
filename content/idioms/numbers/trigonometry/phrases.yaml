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
    java: Math.sin(Math.toRadians(angle))
    typescript: Math.sin(angle * (Math.PI / 180))
    rust: angle.to_radians().sin()
    ruby: |
      degree = Math::PI / 180
      … Math.sin(30 * degree)
  differs:
    - { in: [clojure, scala, go], cause: float-rounding }
    - { in: [java, typescript], cause: float-rounding }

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
    java: Math.toDegrees(Math.atan2(y, x))
    typescript: Math.atan2(y, x) * (180 / Math.PI)
    rust: y.atan2(x).to_degrees()
    ruby: Math.atan2(4, 3) / degree
  differs:
    - { in: [clojure, scala, go], cause: float-rounding }
    - { in: [java, typescript], cause: float-rounding }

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
    java: Math.hypot(x, y)
    typescript: Math.hypot(x, y)
    rust: x.hypot(y)
    ruby: Math.hypot(3, 4)
  differs:
    - { in: [clojure, scala, go], cause: float-rounding }
    - { in: [java, typescript, rust], cause: float-rounding }
