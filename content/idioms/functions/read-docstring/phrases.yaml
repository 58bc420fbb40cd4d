- id: read
  code:
    python: area.__doc__
    clojure: |
      (:doc (meta #'area))
    common-lisp: (documentation 'area 'function)
