- id: together
  code:
    clojure: |
      (dosync
        (ref-set low new-low)
        (ref-set high new-high))
    common-lisp: |
      (setf *low* low
            *high* high)
