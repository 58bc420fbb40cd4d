- id: choose
  label: Ways to choose k of n
  holes: { n: int(0..200), k: int(0..200) }
  code:
    python: |
      import math
      math.comb(n, k)
    clojure: |
      (reduce #(/ (*' %1 (- n %2)) (inc %2)) 1 (range k))
    scala: (0 until k).foldLeft(BigInt(1))((c, i) => c * (n - i) / (i + 1))
    go: |
      import "math/big"
      new(big.Int).Binomial(int64(n), int64(k))

- id: factorial
  label: Factorial
  holes: { n: int(0..200) }
  code:
    python: |
      import math
      math.factorial(n)
    clojure: (reduce *' (range 1 (inc n)))
    scala: (1 to n).map(BigInt(_)).product
    go: |
      import "math/big"
      new(big.Int).MulRange(1, int64(n))
