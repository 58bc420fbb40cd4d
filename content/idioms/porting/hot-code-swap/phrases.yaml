- id: swap
  code:
    python: Counter.bump = bump_by_ten
    clojure: |
      (def bump! (start #'step))
      … (defn step [n] (+ n 10))
