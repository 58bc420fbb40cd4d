- id: consume
  label: Consume it
  code:
    python: |
      async for page in pages(3): …
    clojure: |
      (go-loop []
        (when-some [page (<! in)] … (recur)))
    scala: pages(3).foreach(…).compile.drain
    go: for page := range pages(3) { … }

- id: produce
  label: Produce it
  code:
    python: |
      async def pages(count) -> AsyncIterator[str]: …
          yield …
    clojure: |
      (let [out (a/chan)]
        (go … (>! out …) (a/close! out))
        out)
    scala: |
      def pages(count: Int): Stream[IO, String] =
        Stream.range(…).evalMap(…)
    go: |
      func pages(count int) iter.Seq[string] {
      	return func(yield func(string) bool) { … }
      }
