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
    rust: for message in inbox { match message { … } }
    elixir: |
      def loop(total) do
        receive do … end
      end
    erlang: |
      meter(Total) ->
          receive … end.
    fsharp: MailboxProcessor.Start(fun inbox -> …)

- id: send
  label: Send it a message
  code:
    python: await inbox.put(("fetched", size))
    clojure: (send meter + size)
    scala: system ! Message.Fetched(size)
    go: fetched <- 120
    rust: outbox.send(Message::Fetched(size))
    elixir: send(meter, {:fetched, size})
    erlang: Meter ! {fetched, 120}
    fsharp: meter.Post(Fetched size)
