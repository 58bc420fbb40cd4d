- id: offer
  label: Offer a way to recover
  code:
    clojure: |
      (defn ^:dynamic *on-bad-score* [text] (throw …))
      … (or (parse-long text) (*on-bad-score* text))
    common-lisp: |
      (restart-case (parse-integer text)
        (use-value (value) value))

- id: choose
  label: Choose it in the caller
  code:
    clojure: (binding [*on-bad-score* (constantly 0)] …)
    common-lisp: (handler-bind ((parse-error (lambda (c) (use-value 0 c)))) …)
