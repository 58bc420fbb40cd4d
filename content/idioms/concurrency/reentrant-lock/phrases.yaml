- id: reenter
  code:
    python: |
      lock = threading.RLock() …
      with lock: …
    clojure: (locking lock …)
    scala: synchronized(…)
    go: |
      func logLocked(line string) { … } …
      mu.Lock()
      defer mu.Unlock()
      logLocked(line)
