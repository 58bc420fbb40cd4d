- id: property
  code:
    python: |
      @property
      def area(self): …
    clojure: (defn area [{:keys [width depth]}] …)
    scala: |
      def area: Int = …
    go: func (r Room) Area() int { … }
    java: int area() { return width * depth; }
    typescript: |
      get area(): number { … }
    rust: fn area(&self) -> u32 { … }
    ruby: def area = width * depth
    erlang: area(#room{width = Width, depth = Depth}) -> Width * Depth.
