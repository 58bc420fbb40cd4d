- id: as-completed
  code:
    python: |
      for task in as_completed(tasks): …
    clojure: (a/merge (mapv render …))
    scala: Stream(…).covary[IO].parEvalMapUnordered(2)(render)
    go: |
      go func() { … results <- job }() …
      for range jobs { … <-results … }
