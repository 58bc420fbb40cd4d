- id: now
  code:
    python: |
      [send(user) for user in …]
    clojure: (mapv send! …)
    scala: List(…).map(send)
    go: |
      for _, user := range … {
        receipts = append(receipts, send(user))
      }
