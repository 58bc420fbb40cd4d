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
    java: |
      xs.stream()
          .map(BigInteger::valueOf)
          .reduce(BigInteger.ONE, BigInteger::multiply)
    typescript: xs.reduce((product, x) => product * BigInt(x), 1n)
    rust: xs.iter().map(|&x| i128::from(x)).product::<i128>()
    ruby: (1..21).reduce(:*)
    common-lisp: |
      (reduce #'* …)
    elixir: Enum.product(1..21)
    haskell: |
      product [1 .. 21] :: Integer
  differs:
    - { in: rust, cause: integer-overflow, when: the product passes 128 bits along the way }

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
    java: |
      LongStream.rangeClosed(1, n)
          .mapToObj(BigInteger::valueOf)
          .reduce(BigInteger.ONE, BigInteger::multiply)
    typescript: |
      let product = 1n;
      for (let k = 2n; k <= n; k++) product *= k;
      => product
  differs:
    - { in: [clojure, scala, go, java, typescript], cause: quiet-failure, when: n is negative }
