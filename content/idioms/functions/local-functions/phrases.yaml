- id: helpers
  code:
    clojure: (letfn [(tax [amount] …) (line [label amount] …)] …)
    common-lisp: (flet ((tax (amount) …) (line (label amount) …)) …)
