- id: update
  code:
    python: |
      global issued
      issued += 1
    clojure: |
      (def issued (atom 0))
      … (swap! issued inc)
    scala: |
      var issued = 0
      … issued += 1
    go: |
      var issued int
      … issued++
