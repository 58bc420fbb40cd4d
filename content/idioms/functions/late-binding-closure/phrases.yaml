- id: shared-variable
  code:
    python: |
      for attempt in range(3):
          reports.append(lambda: attempt)
    clojure: |
      (def attempt (atom nil))
      … (reset! attempt n) (fn [] @attempt)
    scala: |
      var attempt = 0
      … attempt = n
      () => attempt
    go: |
      var attempt int
      for attempt = range 3 { … func() int { return attempt } … }
