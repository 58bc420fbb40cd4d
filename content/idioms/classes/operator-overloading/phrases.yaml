- id: plus
  code:
    python: |
      def __add__(self, other): …
    clojure: (defn add [a b] …)
    scala: |
      def +(that: Vec2): Vec2 = …
    go: func (v Vec2) Add(w Vec2) Vec2 { … }
    java: Vec2 plus(Vec2 that) { … }
    typescript: |
      function add(a: Vec2, b: Vec2): Vec2 { … }
    rust: |
      impl Add for Vec2 {
          type Output = Self;
          fn add(self, other: Self) -> Self { … }
      }
    ruby: def +(other) = …
