- id: pipeline
  code:
    python: add_postage(triple(price))
    clojure: (-> price triple add-postage)
    scala: triple.andThen(addPostage)
    go: addPostage(triple(price))
