- id: yield
  code:
    python: |
      while delay <= limit:
          yield delay
          delay *= 2
    clojure: |
      (lazy-seq
        (when (<= wait limit) (cons wait (backoff (* wait 2) limit))))
    scala: |
      Iterator.unfold(first): delay =>
        Option.when(delay <= limit)((delay, delay * 2))
    go: |
      return func(yield func(int) bool) {
        for delay := first; delay <= limit; delay *= 2 {
          if !yield(delay) { return }
        }
      }
