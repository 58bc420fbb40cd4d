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
    java: BigInteger.valueOf(a).gcd(BigInteger.valueOf(b)).intValue()
    typescript: |
      const gcd = (x: number, y: number): number =>
        y === 0 ? Math.abs(x) : gcd(y, x % y);
      const divisor = gcd(a, b);
      => divisor
    rust: |
      fn gcd(x: i64, y: i64) -> i64 {
          if y == 0 { x.abs() } else { gcd(y, x % y) }
      }
      let divisor = gcd(a, b);
      => divisor
    ruby: |
      1920.gcd(1080)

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
    java: |
      var gcd = BigInteger.valueOf(a).gcd(BigInteger.valueOf(b));
      var lcm = a == 0 ? 0 : Math.abs(a / gcd.longValue() * b);
      => lcm
    typescript: |
      const gcd = (x: number, y: number): number =>
        y === 0 ? x : gcd(y, x % y);
      const lcm = a === 0 ? 0 : Math.abs((a / gcd(a, b)) * b);
      => lcm
    rust: |
      fn gcd(x: i64, y: i64) -> i64 {
          if y == 0 { x } else { gcd(y, x % y) }
      }
      let lcm = if a == 0 { 0 } else { (a / gcd(a, b) * b).abs() };
      => lcm
    ruby: |
      4.lcm(6)
  differs:
    - { in: typescript, cause: integer-overflow, when: 'the result is beyond 2⁵³, where a number loses digits' }
