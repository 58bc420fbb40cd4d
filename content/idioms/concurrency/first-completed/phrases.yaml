- id: race
  code:
    python: |
      done, pending = await asyncio.wait(
          [far, near], return_when=asyncio.FIRST_COMPLETED
      )
    clojure: (a/alts!! [(ask …) (ask …)])
    scala: IO.race(ask(…), ask(…))
    go: |
      select {
      case winner := <-ask(…): …
      case winner := <-ask(…): …
      }
