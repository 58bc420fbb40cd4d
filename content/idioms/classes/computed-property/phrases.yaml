- id: property
  code:
    python: |
      @property
      def area(self): …
    clojure: (defn area [{:keys [width depth]}] …)
    scala: |
      def area: Int = …
    go: func (r Room) Area() int { … }
