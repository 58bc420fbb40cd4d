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
    java: synchronized void hit() { hits++; }
    typescript: await withLock(async () => { … });
    rust: |
      let hits = Mutex::new(0); …
      *hits.lock().unwrap() += 1;
    ruby: |
      lock = Mutex.new …
      lock.synchronize { hits += 1 }
    common-lisp: (sb-thread:with-mutex (*lock*) (incf *hits*))
