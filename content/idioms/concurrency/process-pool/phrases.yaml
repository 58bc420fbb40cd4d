- id: parallel-map
  code:
    python: |
      with ProcessPoolExecutor() as pool:
          … pool.map(count_primes, …)
    clojure: (pmap count-primes …)
    scala: |
      Future.traverse(…): limit =>
        Future(countPrimes(limit))
    go: |
      for i, limit := range limits {
      	wg.Go(func() { counts[i] = countPrimes(limit) })
      }
      wg.Wait()
    java: limits.parallelStream().map(this::countPrimes).toList()
    rust: |
      thread::spawn(move || count_primes(limit)) …
      jobs.map(|job| job.join().unwrap())
