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
    rust: |
      let hits = Mutex::new(0); …
      *hits.lock().unwrap() += 1;
    ruby: |
      lock = Mutex.new …
      lock.synchronize { hits += 1 }
    common-lisp: (sb-thread:with-mutex (*lock*) (incf *hits*))
    typescript: |
      let last: Promise<unknown> = Promise.resolve();
      function withLock<T>(task: () => Promise<T>): Promise<T> {
        const result = last.then(task);
        last = result.catch(() => {});
        return result;
      }
