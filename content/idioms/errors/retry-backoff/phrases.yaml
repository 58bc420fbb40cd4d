- id: retry
  code:
    python: |
      for _ in range(attempts - 1):
          try: return call()
          except (ConnectionError, TimeoutError):
              … time.sleep(delay_ms / 1000)
              delay_ms *= 2
      return call()
    clojure: |
      (if-let [result (try {:value (call)} (catch …))]
        (:value result)
        (do … (Thread/sleep (long delay-ms))
            (recur call (dec attempts) (* 2 delay-ms))))
    scala: |
      Try(call) match
        case Failure(_: IOException) if attempts > 1 =>
          … Thread.sleep(delayMs)
          retry(attempts - 1, delayMs * 2)(call)
        case result => result.get
    go: |
      for range attempts - 1 {
        if result, err := call(); err == nil { return result, nil }
        … time.Sleep(delay)
        delay *= 2
      }
      return call()
    java: |
      try { return call.call(); }
      catch (IOException e) {
          … Thread.sleep(delayMs);
          delayMs *= 2;
      }
    typescript: |
      try { return await call(); }
      catch { … await sleep(delayMs); delayMs *= 2; }
    rust: |
      if let Ok(value) = call() { return Ok(value); }
      … thread::sleep(delay);
      delay *= 2;
    ruby: |
      rescue IOError
        … sleep delay_ms / 1000.0
        delay_ms *= 2
        retry
