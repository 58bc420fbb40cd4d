- id: call
  label: In the call
  code:
    python: order("tea", iced=True)
    clojure: (order "tea" :iced true)
    scala: order("tea", iced = true)
    go: |
      order("tea", Options{Iced: true})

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
