- id: equals
  code:
    python: |
      def __eq__(self, other): …
      def __hash__(self): …
    clojure: |
      (deftype Tag [text]
        Object
        (equals [_ other] …)
        (hashCode [_] …))
    scala: |
      override def equals(other: Any) = …
      override def hashCode = …
    go: |
      func (t Tag) Key() string { … }
      func (t Tag) Equal(other Tag) bool { … }
