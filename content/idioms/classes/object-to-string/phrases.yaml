- id: to-string
  code:
    python: |
      def __str__(self): …
    clojure: |
      (defrecord Version [major minor] Object (toString [_] …))
      (defmethod print-method Version …)
    scala: override def toString = …
    go: func (v Version) String() string { … }
