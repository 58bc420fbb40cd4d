- id: factory
  code:
    python: |
      @classmethod
      def from_inches(cls, total):
          return cls(…)
    clojure: (defn inches->length [total] (->Length …))
    scala: |
      object Length:
        def fromInches(total: Int): Length = …
    go: func LengthFromInches(total int) Length { … }
