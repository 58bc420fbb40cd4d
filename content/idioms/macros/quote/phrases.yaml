- id: quote
  code:
    clojure: |
      '(+ 1 2)
    common-lisp: |
      '(+ 1 2)
