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
    java: |
      switch (state) {
          case "locked" -> event.equals("coin") ? …
    typescript: if (state === "locked" && event === "coin") …
    rust: |
      match (state, event) {
          ("locked", "coin") => …
    ruby: |
      case [state, event]
      in ["locked", "coin"] then …
