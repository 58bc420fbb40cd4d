- id: prime
  holes: { n: int }
  code:
    python: |
      import math
      n > 1 and all(n % d for d in range(2, math.isqrt(n) + 1))
    clojure: (and (> n 1) (.isProbablePrime (biginteger n) 64))
    scala: n > 1 && BigInt(n).isProbablePrime(64)
    go: |
      import "math/big"
      big.NewInt(int64(n)).ProbablyPrime(0)
