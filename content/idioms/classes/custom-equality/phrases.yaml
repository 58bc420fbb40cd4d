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
    typescript: |
      equals(other: Tag): boolean { … }
    rust: |
      impl PartialEq for Tag { … }
      impl Eq for Tag {}
      impl Hash for Tag { … }
    ruby: |
      def ==(other) = …
      alias eql? ==
      def hash = …
    java: |
      @Override public boolean equals(Object other) { … }
      @Override public int hashCode() { … }
