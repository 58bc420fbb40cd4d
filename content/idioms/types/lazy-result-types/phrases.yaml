- id: lazy
  label: Items on demand
  code:
    python: |
      def squares(n: int) -> Generator[int]: …
    clojure: (defn squares [n] (map …))
    scala: |
      def squares(n: Int): Iterator[Long] = …
    go: func squares(n int) iter.Seq[int] { … }
    java: IntStream squares(int n) { … }
    typescript: |
      function* squares(n: number): Generator<number> { … }
    rust: |
      fn squares(n: u32) -> impl Iterator<Item = u32> { … }

- id: later
  label: One value, later
  code:
    python: |
      def total_later(n: int) -> Awaitable[int]: …
    clojure: (defn total-later … [n] (future …))
    scala: |
      def totalLater(n: Int): Future[Long] = …
    go: func totalLater(n int) <-chan int { … }
    java: CompletableFuture<Integer> totalLater(int n) { … }
    typescript: |
      async function totalLater(n: number): Promise<number> { … }
    rust: |
      async fn total_later(n: u32) -> u32 { … }
