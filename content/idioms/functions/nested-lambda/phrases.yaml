- id: nested
  code:
    python: |
      lambda off: lambda price: price - off
    clojure: |
      (fn [off] #(- % off))
    scala: off => price => price - off
    go: |
      func(off int) func(int) int {
        return func(price int) int { return price - off }
      }
    java: off -> price -> price - off
    typescript: |
      (off: number) => (price: number) => price - off
    rust: |
      |off: i32| move |price: i32| price - off
    ruby: |
      ->(off) { ->(price) { price - off } }
