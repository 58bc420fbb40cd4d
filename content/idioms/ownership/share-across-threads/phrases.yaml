- id: read
  code:
    python: |
      def count_under(limit): … for p in prices …
      pool.map(count_under, …)
    go: wg.Go(func() { for _, p := range prices { … } })
