- id: measure
  code:
    python: |
      start = time.monotonic()
      … elapsed = time.monotonic() - start
    clojure: |
      (let [start (System/nanoTime)]
        … (/ (- (System/nanoTime) start) 1e9) …)
    scala: |
      val start = System.nanoTime()
      … val elapsed = (System.nanoTime() - start).nanos
    go: |
      start := time.Now()
      … elapsed := time.Since(start)
