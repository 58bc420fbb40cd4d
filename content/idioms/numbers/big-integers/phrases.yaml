- id: product
  label: Multiply many numbers
  holes: { xs: 'list[long]' }
  code:
    python: |
      import math
      math.prod(xs)
    clojure: (reduce *' xs)
    scala: xs.map(BigInt(_)).product
    go: |
      import "math/big"
      product := big.NewInt(1)
      for _, x := range xs { product.Mul(product, big.NewInt(x)) }
      => product

- id: factorial
  label: Factorial
  holes: { n: long(-5..400) }
  code:
    python: |
      import math
      math.factorial(n)
    clojure: (reduce *' (range 1 (inc n)))
    scala: (1L to n).map(BigInt(_)).product
    go: |
      import "math/big"
      new(big.Int).MulRange(1, n)
  differs:
    - { in: [clojure, scala, go], cause: negative-count, when: n is negative }
