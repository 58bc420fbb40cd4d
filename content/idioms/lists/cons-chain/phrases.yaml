- id: cells
  label: One cell at a time
  code:
    clojure: (cons 1 (cons 2 (cons 3 nil)))
    common-lisp: (cons 1 (cons 2 (cons 3 nil)))

- id: several
  label: Several in front of a list
  code:
    clojure: (list* 1 2 [3])
    common-lisp: (list* 1 2 '(3))
