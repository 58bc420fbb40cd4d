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
    java: static Length fromInches(int total) { return new Length(…); }
    ruby: def self.from_inches(total) = new(…)
    rust: |
      fn from_inches(total: u32) -> Self { … }
    typescript: |
      static fromInches(total: number): Length { … }
