- id: plural
  label: A number in words, and a plural
  code:
    clojure: (pp/cl-format true "~r file~:p …" n)
    common-lisp: (format t "~r file~:p …" n)

- id: list
  label: A list with commas and a final and
  code:
    clojure: (pp/cl-format true "~{~a~#[~; and ~:;, ~]~}~%" …)
    common-lisp: (format t "~{~a~#[~; and ~:;, ~]~}~%" …)
