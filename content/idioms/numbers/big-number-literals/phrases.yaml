- id: big-integer
  label: An integer of any size
  code:
    clojure: (* 9000000000000000000N 2)
    common-lisp: (* 9000000000000000000 2)

- id: exact-decimal
  label: An exact amount
  code:
    clojure: (* 19.99M 3)
    common-lisp: (* 1999/100 3)
