- id: in-sequence
  label: One after another
  code:
    clojure: (let [price 80 tax (/ price 4)] …)
    common-lisp: (let* ((price 80) (tax (/ price 4))) …)

- id: together
  label: Each from the old values
  code:
    clojure: (let [was price price (/ price 2)] …)
    common-lisp: (let ((price (/ price 2)) (was price)) …)
