- id: timeout
  code:
    python: |
      async with asyncio.timeout(0.05): …
    clojure: (deref forecast 50 "no forecast")
    scala: forecast.timeoutTo(50.millis, IO.pure("no forecast"))
    go: |
      ctx, cancel := context.WithTimeout(context.Background(), limit)
      defer cancel()
    java: task.get(50, TimeUnit.MILLISECONDS)
    typescript: |
      const signal = AbortSignal.timeout(50); …
      await forecast(signal)
    rust: timeout(Duration::from_millis(50), forecast()).await
    ruby: Timeout.timeout(0.05) { forecast }
    elixir: Task.yield(task, 50) || Task.shutdown(task)
    erlang: receive … after 50 -> … end
