- id: wait
  label: Wait for it
  code:
    python: |
      ready = threading.Event() …
      ready.wait()
    clojure: |
      (def ready (promise)) …
      @ready
    scala: |
      val ready = CountDownLatch(1) …
      ready.await()
    go: |
      ready := make(chan struct{}) …
      <-ready

- id: set
  label: Signal it
  code:
    python: ready.set()
    clojure: (deliver ready true)
    scala: ready.countDown()
    go: close(ready)
