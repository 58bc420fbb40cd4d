- id: for-people
  label: For people
  code:
    clojure: (println text)
    common-lisp: (princ text) (terpri)

- id: for-the-reader
  label: So that it can be read back
  code:
    clojure: (pr text)
    common-lisp: (prin1 text)
