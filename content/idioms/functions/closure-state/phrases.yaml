- id: counter
  code:
    python: |
      count = 0
      def advance():
          nonlocal count
          count += 1
    clojure: |
      (let [n (atom 0)] #(swap! n inc))
    scala: |
      var count = 0
      () =>
        count += 1
        count
    go: |
      count := 0
      return func() int { count++ … }
