- id: define
  code:
    python: |
      def with_tip(cents: int, guests: int) -> int: …
    clojure: (defn with-tip [cents guests] …)
    scala: |
      def withTip(cents: Int, guests: Int): Int = …
    go: func withTip(cents, guests int) int { … }
    java: static int withTip(int cents, int guests) { … }
    typescript: |
      function withTip(cents: number, guests: number): number { … }
    rust: |
      fn with_tip(cents: u32, guests: u32) -> u32 { … }
    ruby: def with_tip(cents, guests) … end
    common-lisp: (defun with-tip (cents guests) …)
    elixir: def with_tip(cents, guests) do … end
    erlang: with_tip(Cents, Guests) -> …
    fsharp: let withTip cents guests = …
    haskell: |
      withTip :: Int -> Int -> Int
      withTip cents guests = …
