- id: time-it
  code:
    python: |
      import timeit
      timeit.repeat(lambda: …, number=1000, repeat=5)
    clojure: |
      (let [start (System/nanoTime)]
        (dotimes [_ 1000] …)
        (- (System/nanoTime) start))
    scala: |
      val start = System.nanoTime()
      for _ <- 1 to 1000 do sink = …
      System.nanoTime() - start
    go: |
      func BenchmarkJoin(b *testing.B) {
        … for b.Loop() { … }
      }
    rust: |
      let start = Instant::now();
      for _ in 0..1000 { black_box(…); }
      let per_call = start.elapsed() / 1000;
