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
    java: |
      long start = System.nanoTime();
      … var elapsed = Duration.ofNanos(System.nanoTime() - start);
    rust: |
      let start = Instant::now();
      … let elapsed = start.elapsed();
    typescript: |
      const start = performance.now();
      … const elapsed = performance.now() - start;
    ruby: |
      start = Process.clock_gettime(Process::CLOCK_MONOTONIC)
      … elapsed = Process.clock_gettime(Process::CLOCK_MONOTONIC) - start
    common-lisp: |
      (let ((start (get-internal-real-time)))
        … (- (get-internal-real-time) start) …)
