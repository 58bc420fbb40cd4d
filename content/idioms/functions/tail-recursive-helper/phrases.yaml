- id: accumulate
  code:
    clojure: |
      (letfn [(walk [n total] … (recur (+ n step) (inc total)) …)]
        (walk step 0))
    common-lisp: |
      (labels ((walk (n count) … (walk (+ n step) (1+ count)) …))
        (walk step 0))
