- id: lock
  code:
    python: |
      lock = threading.Lock() …
      with lock: hits += 1
    clojure: |
      (def hits (atom 0)) …
      (swap! hits inc)
    scala: |
      val lock = Object() …
      lock.synchronized(hits += 1)
    go: |
      mu.Lock()
      hits++
      mu.Unlock()
