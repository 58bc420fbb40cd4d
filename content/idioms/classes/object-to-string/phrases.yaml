- id: to-string
  code:
    python: |
      def __str__(self): …
    clojure: |
      (defrecord Version [major minor] Object (toString [_] …))
      (defmethod print-method Version …)
    scala: override def toString = …
    go: func (v Version) String() string { … }
    java: public String toString() { … }
    typescript: |
      toString(): string { … }
    rust: impl fmt::Display for Version { … }
    ruby: def to_s = …
    common-lisp: (defmethod print-object ((v version) stream) …)
