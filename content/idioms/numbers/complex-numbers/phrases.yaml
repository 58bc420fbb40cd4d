- id: multiply
  label: Multiply
  code:
    python: z = (3 + 4j) * 1j
    clojure: |
      (defn times [[a b] [c d]]
        [(- (* a c) (* b d)) (+ (* a d) (* b c))])
    scala: |
      case class Complex(re: Double, im: Double):
        def *(z: Complex): Complex =
          Complex(re * z.re - im * z.im, re * z.im + im * z.re)
    go: z := (3 + 4i) * 1i
    java: new Complex(3, 4).times(new Complex(0, 1))
    typescript: |
      times({ re: 3, im: 4 }, { re: 0, im: 1 })
    rust: Complex(3.0, 4.0) * Complex(0.0, 1.0)
    ruby: z = (3 + 4i) * 1i

- id: magnitude
  label: Magnitude
  holes: { x: float, y: float }
  code:
    python: abs(complex(x, y))
    clojure: |
      (require '[clojure.math :as math])
      (math/hypot x y)
    scala: math.hypot(x, y)
    go: |
      import "math/cmplx"
      cmplx.Abs(complex(x, y))
    java: Math.hypot(x, y)
    typescript: Math.hypot(x, y)
    rust: x.hypot(y)
    ruby: z.abs
  differs:
    - { in: [clojure, scala, go], cause: float-rounding }
    - { in: [java, typescript], cause: float-rounding }
