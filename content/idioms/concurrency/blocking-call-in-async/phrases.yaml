- id: blocking
  code:
    python: await asyncio.to_thread(…)
    clojure: (<! (a/thread …))
    scala: IO.blocking(…)
    go: wg.Go(func() { motd, err := os.ReadFile(…) … })
    rust: let motd = spawn_blocking(|| …); … motd.await
