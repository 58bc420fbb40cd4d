- id: pace
  code:
    python: |
      next_call = time.monotonic() + 0.05
      …
      time.sleep(max(0, next_call - time.monotonic()))
    clojure: |
      (doseq [… :let [pause (a/timeout 50)]]
        …
        (<!! pause))
    scala: Stream(…).covary[IO].metered(50.millis)
    go: |
      limiter := rate.NewLimiter(rate.Every(50*time.Millisecond), 1) …
      err := limiter.Wait(…)
    typescript: |
      const gap = sleep(50); …
      await gap;
    rust: |
      let mut pace = time::interval(Duration::from_millis(50));
      pace.set_missed_tick_behavior(MissedTickBehavior::Delay); …
      pace.tick().await;
