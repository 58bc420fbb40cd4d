- id: one-step
  code:
    clojure: (macroexpand-1 '(percent done total))
    common-lisp: (macroexpand-1 '(percent done total))
