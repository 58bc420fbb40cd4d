- id: pipeline
  code:
    python: add_postage(triple(price))
    clojure: (-> price triple add-postage)
    scala: triple.andThen(addPostage)
    go: addPostage(triple(price))
    java: triple.andThen(addPostage)
    typescript: addPostage(triple(price))
    rust: add_postage(triple(price))
    ruby: triple >> add_postage
    elixir: price |> triple() |> add_postage()
    fsharp: triple >> addPostage
    haskell: addPostage . triple
