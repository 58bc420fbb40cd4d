- id: call
  code:
    python: |
      def __call__(self, x): …
    clojure: |
      (defrecord Scale [factor]
        clojure.lang.IFn
        (invoke [_ x] …))
    scala: |
      def apply(x: Int): Int = …
    go: |
      func (s Scale) Apply(x int) int { … } …
      double := Scale{Factor: 2}.Apply
