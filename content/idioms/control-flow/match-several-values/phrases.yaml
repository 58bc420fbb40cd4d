- id: two-values
  code:
    python: |
      match state, event:
          case "locked", "coin": …
    clojure: |
      (case [state event]
        [:locked :coin] …)
    scala: |
      (state, event) match
        case ("locked", "coin") => …
    go: |
      type on struct{ state, event string }
      switch (on{state, event}) {
      case on{"locked", "coin"}: …
      }
