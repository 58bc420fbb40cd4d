- id: plus
  code:
    python: |
      def __add__(self, other): …
    clojure: (defn add [a b] …)
    scala: |
      def +(that: Vec2): Vec2 = …
    go: func (v Vec2) Add(w Vec2) Vec2 { … }
