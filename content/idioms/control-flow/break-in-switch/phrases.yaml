- id: leave-loop
  code:
    python: |
      for command in …:
          match command:
              case "quit": break
    clojure: |
      (loop [[command & more] …]
        (case command
          ("quit" nil) nil
          (do … (recur more))))
    scala: |
      boundary:
        for command <- … do
          command match
            case "quit" => break()
    go: |
      loop:
      for _, command := range commands {
        switch command { case "quit": break loop … }
      }
    rust: match command { "quit" => break, … }
    ruby: when "quit" then break
    java: |
      loop: for (…) {
          switch (command) { case "quit" -> { break loop; } … }
      }
    typescript: |
      loop: for (…) {
        switch (command) { case "quit": break loop; … }
      }
