- id: integers
  label: With integers
  holes: { a: int, b: int, c: int }
  code:
    python: a * b + c
    clojure: (+ (* a b) c)
    scala: a * b + c
    go: a*b + c
    java: a * b + c
    typescript: a * b + c
    rust: a * b + c
    ruby: |
      -(quantity + discount) * 2
  differs:
    - { in: scala, cause: integer-overflow, when: the result does not fit in 32 bits }
    - { in: java, cause: integer-overflow, when: the result does not fit in 32 bits }
    - { in: typescript, cause: integer-overflow, when: 'the result is beyond 2⁵³, where a number loses digits' }
  exact:
    scala: a.toLong * b + c
    java: (long) a * b + c
    typescript: BigInt(a) * BigInt(b) + BigInt(c)

- id: mixed
  label: A float with an integer
  holes: { price: float, quantity: int }
  code:
    python: price * quantity
    clojure: (* price quantity)
    scala: price * quantity
    go: price * float64(quantity)
    java: price * quantity
    typescript: price * quantity
    rust: price * quantity as f64
    ruby: price * quantity
