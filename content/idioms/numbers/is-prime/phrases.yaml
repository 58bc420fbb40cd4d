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
    java: |
      n > 1 && IntStream.rangeClosed(2, (int) Math.sqrt(n))
          .noneMatch(d -> n % d == 0)
    typescript: |
      let prime = n > 1;
      for (let d = 2; prime && d * d <= n; d++) prime = n % d !== 0;
      => prime
    rust: n > 1 && (2..=n.isqrt()).all(|d| n % d != 0)
    ruby: n > 1 && (2..Integer.sqrt(n)).none? { n % it == 0 }
