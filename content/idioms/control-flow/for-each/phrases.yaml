- id: each
  code:
    python: |
      for price in prices: …
    clojure: (doseq [price prices] …)
    scala: for price <- prices do …
    go: for _, price := range prices { … }
    java: |
      for (var price : prices) { … }
    typescript: for (const price of prices) { … }
    rust: for price in &prices { … }
    ruby: prices.each do |price| … end
    common-lisp: (dolist (price *prices*) …)
    elixir: Enum.each(prices, fn price -> … end)
    erlang: lists:foreach(fun(Price) -> … end, Prices)
    fsharp: for price in prices do …
    haskell: for_ prices $ \price -> …
