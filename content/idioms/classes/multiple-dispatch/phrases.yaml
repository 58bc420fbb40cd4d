- id: dispatch
  code:
    clojure: |
      (defmulti add (fn [a b] [(:unit a) (:unit b)])) …
      (defmethod add [:cents :percent] [a b] …)
    common-lisp: |
      (defgeneric add (a b) …
        (:method ((a cash) (b percent)) …))
    ruby: |
      def +(other)
        case other
        when Cash then …
        when Percent then …
        end
      end
