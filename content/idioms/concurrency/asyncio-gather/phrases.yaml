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
