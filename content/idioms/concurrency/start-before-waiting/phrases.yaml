- id: start
  code:
    python: |
      prices = asyncio.create_task(fetch("prices"))
      stock = asyncio.create_task(fetch("stock")) …
      await prices + await stock
    clojure: |
      (def tasks (mapv fetch ["prices" "stock"])) …
      (reduce + (map deref tasks))
    scala: fetch("prices").zip(fetch("stock")).map(_ + _)
    go: |
      prices, stock := fetch("prices"), fetch("stock") …
      <-prices + <-stock
