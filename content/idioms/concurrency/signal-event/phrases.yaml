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
    java: |
      var ready = new CountDownLatch(1); …
      ready.await();
    typescript: |
      const ready = Promise.withResolvers<void>(); …
      await ready.promise;
    rust: |
      let ready = OnceLock::new(); …
      ready.wait();
    ruby: |
      ready = Queue.new …
      ready.pop
    haskell: |
      ready <- newEmptyMVar …
      readMVar ready

- id: set
  label: Signal it
  code:
    python: ready.set()
    clojure: (deliver ready true)
    scala: ready.countDown()
    go: close(ready)
    java: ready.countDown();
    typescript: ready.resolve();
    rust: ready.set(())
    ruby: ready.close
    haskell: putMVar ready ()
