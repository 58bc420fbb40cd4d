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
    java: Stream.iterate(first, d -> d <= limit, d -> d * 2)
    rust: |
      iter::successors(Some(first), |delay| delay.checked_mul(2))
          .take_while(move |&delay| delay <= limit)
    typescript: |
      function* backoff(first: number, limit: number) {
        for (let delay = first; delay <= limit; delay *= 2) yield delay;
      }
    ruby: |
      Enumerator.new do |out|
        … out << delay …
      end
    elixir: |
      Stream.unfold(first, fn
        delay when delay <= limit -> {delay, delay * 2}
        _ -> nil
      end)
    fsharp: |
      seq {
          if delay <= limit then
              yield delay
              yield! backoff (delay * 2) limit
      }
    haskell: |
      backoff delay limit
        | delay <= limit = delay : backoff (delay * 2) limit
        | otherwise = []
