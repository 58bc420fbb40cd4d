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
    java: Stream.of(…).map(this::send).toList()
    rust: users.into_iter().map(send).collect()
    typescript: |
      ["ola", "mike"].map(send)
    ruby: |
      %w[ola mike].map { deliver(it) }
    haskell: receipts <- traverse send […]
