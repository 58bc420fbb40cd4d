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
