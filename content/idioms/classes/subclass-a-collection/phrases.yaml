- id: specialize
  code:
    clojure: |
      (defrecord Row [items]
        Joinable
        (join [row] …))
    ruby: |
      class Row < Array
        def join(…) … end
      end
