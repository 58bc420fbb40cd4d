- id: settle
  code:
    python: await asyncio.gather(*tasks, return_exceptions=True)
    clojure: (future (try {:value …} (catch Exception e {:error e})))
    scala: |
      Future.traverse(…): text =>
        Future(…).transform(Success(_))
    go: |
      wg.Go(func() { values[i], errs[i] = … }) …
      wg.Wait()
