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
    typescript: if (state === "locked" && event === "coin") …
    ruby: |
      case [state, event]
      in ["locked", "coin"] then …
    java: |
      switch (state) {
          case "locked" -> event.equals("coin") ? "open" : state;
          …
      }
    rust: |
      match (state, event) {
          ("locked", "coin") => …,
      }
