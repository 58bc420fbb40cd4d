- id: power
  label: Power
  holes: { base: long, n: long(0..), m: long(1..) }
  code:
    python: pow(base, n, m)
    clojure: (.modPow (biginteger base) (biginteger n) (biginteger m))
    scala: BigInt(base).modPow(n, m)
    go: |
      import "math/big"
      new(big.Int).Exp(big.NewInt(base), big.NewInt(n), big.NewInt(m))

- id: inverse
  label: Inverse
  holes: { a: long, m: long(1..) }
  code:
    python: pow(a, -1, m)
    clojure: (.modInverse (biginteger a) (biginteger m))
    scala: BigInt(a).modInverse(m)
    go: |
      import "math/big"
      new(big.Int).ModInverse(big.NewInt(a), big.NewInt(m))
  differs:
    - { in: go, cause: quiet-failure, when: 'a and m share a factor, so that there is no inverse' }
