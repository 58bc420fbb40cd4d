- id: each
  code:
    python: |
      for price in prices: …
    clojure: (doseq [price prices] …)
    scala: for price <- prices do …
    go: for _, price := range prices { … }
