- id: gather
  code:
    python: await asyncio.gather(*map(fetch, …))
    clojure: (let [tasks (mapv fetch …)] … (mapv <!! tasks))
    scala: Future.sequence(List(…).map(fetch))
    go: |
      for i, delay := range delays {
      	wg.Go(func() { results[i] = fetch(delay) })
      }
      wg.Wait()
    java: |
      var done = pool.invokeAll(tasks); …
      done.stream().map(Future::resultNow).toList()
    ruby: |
      threads = ….map { |delay| Thread.new { fetch(delay) } } …
      threads.map(&:value)
    typescript: await Promise.all([200, 0, 100].map(load))
    rust: join_all([200, 0, 100].map(fetch)).await
    elixir: |
      |> Enum.map(&Task.async(fn -> fetch.(&1) end))
      |> Task.await_many(10_000)
    fsharp: |
      |> List.map fetch
      |> Async.Parallel
