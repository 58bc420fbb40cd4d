- id: timeout
  code:
    python: |
      async with asyncio.timeout(0.05): …
    clojure: (deref forecast 50 "no forecast")
    scala: forecast.timeoutTo(50.millis, IO.pure("no forecast"))
    go: |
      ctx, cancel := context.WithTimeout(context.Background(), limit)
      defer cancel()
