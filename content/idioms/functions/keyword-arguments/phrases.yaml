- id: call
  label: In the call
  code:
    python: order("tea", iced=True)
    clojure: (order "tea" :iced true)
    scala: order("tea", iced = true)
    go: |
      order("tea", Options{Iced: true})
    java: order("tea", Options.DEFAULT.withIced(true));
    typescript: |
      order("tea", { iced: true });
    rust: |
      order("tea", Options { iced: true, ..Default::default() });
    ruby: |
      order("tea", iced: true)
    common-lisp: (order "tea" :iced t)
    elixir: |
      Cafe.order("tea", iced: true)

- id: define
  label: In the definition
  code:
    python: |
      def order(drink, *, size="medium", iced=False): …
    clojure: |
      (defn order [drink & {:keys [size iced]
                            :or {size "medium", iced false}}] …)
    scala: |
      def order(drink: String, size: String = "medium", …): Unit = …
    go: |
      type Options struct { … }
      func order(drink string, opts Options) {
        … cmp.Or(opts.Size, "medium") …
      }
    java: |
      record Options(String size, boolean iced) { … }
      void order(String drink, Options options) { … }
    rust: |
      fn order(drink: &str, Options { size, iced }: Options) { … }
    ruby: |
      def order(drink, size: "medium", iced: false)
    typescript: |
      function order(
        drink: string,
        { size = "medium", iced = false }: Options = {},
      ) { … }
