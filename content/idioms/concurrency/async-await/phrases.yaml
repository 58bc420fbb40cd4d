- id: await
  label: Define and await
  code:
    python: |
      async def greet(user_id):
          name = await fetch_name(user_id)
    clojure: (defn greet [user-id] (go … (<! (fetch-name user-id))))
    scala: |
      def greet(userId: Int): Future[String] =
        for name <- fetchName(userId) yield …
    go: func greet(userID int) string { … fetchName(userID) }

- id: run
  label: Call it from ordinary code
  code:
    python: asyncio.run(greet(7))
    clojure: (<!! (greet 7))
    scala: Await.result(greet(7), 10.seconds)
    go: greet(7)
