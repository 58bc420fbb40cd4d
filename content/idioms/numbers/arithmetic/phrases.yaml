- id: integers
  label: With integers
  holes: { a: int, b: int, c: int }
  code:
    python: a * b + c
    clojure: (+ (* a b) c)
    scala: a * b + c
    go: a*b + c
  differs:
    - { in: scala, cause: integer-overflow, when: the result does not fit in 32 bits }
  exact:
    scala: a.toLong * b + c

- id: mixed
  label: A float with an integer
  holes: { price: float, quantity: int }
  code:
    python: price * quantity
    clojure: (* price quantity)
    scala: price * quantity
    go: price * float64(quantity)
