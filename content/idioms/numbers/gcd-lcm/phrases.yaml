- id: gcd
  label: Greatest common divisor
  holes: { a: int, b: int }
  code:
    python: |
      import math
      math.gcd(a, b)
    clojure: (.gcd (biginteger a) (biginteger b))
    scala: BigInt(a).gcd(b)
    go: |
      for b != 0 { a, b = b, a%b }
      gcd := max(a, -a)
      => gcd

- id: lcm
  label: Least common multiple
  holes: { a: int, b: int }
  code:
    python: |
      import math
      math.lcm(a, b)
    clojure: |
      (let [gcd (.gcd (biginteger a) (biginteger b))]
        (if (zero? gcd) 0 (quot (abs (* a b)) gcd)))
    scala: |
      val gcd = BigInt(a).gcd(b)
      if gcd == 0 then gcd else (BigInt(a) * b).abs / gcd
    go: |
      gcd, rest := a, b
      for rest != 0 { gcd, rest = rest, gcd%rest }
      lcm := 0
      if gcd != 0 { lcm = a / gcd * b }
      lcm = max(lcm, -lcm)
      => lcm
