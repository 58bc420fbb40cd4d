- id: named
  code:
    python: |
      match port:
          case Port.SSH: …
    clojure: |
      (condp = port
        ssh …)
    scala: |
      port match
        case Ssh => …
    go: |
      switch port {
      case ssh: …
      }
    java: switch (port) { case SSH -> …; … }
    typescript: |
      switch (port) { case SSH: … }
    rust: match port { SSH => …, … }
    ruby: |
      case port
      when SSH then …
