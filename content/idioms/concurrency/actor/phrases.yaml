- id: own
  label: Own the state
  code:
    python: |
      async def meter(inbox): …
          while True:
              match await inbox.get(): …
    clojure: (def meter (agent 0))
    scala: |
      def meter(total: Int): Behavior[Message] =
        Behaviors.receiveMessage: …
    go: |
      go func() { …
      	for { select { case size := <-fetched: … } }
      }()

- id: send
  label: Send it a message
  code:
    python: await inbox.put(("fetched", size))
    clojure: (send meter + size)
    scala: system ! Message.Fetched(size)
    go: fetched <- 120
