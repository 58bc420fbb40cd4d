- id: arguments
  code:
    python: command, *paths = sys.argv[1:]
    clojure: (let [[command & paths] *command-line-args*] …)
    scala: |
      @main def run(command: String, paths: String*): Unit = …
    go: command, paths := os.Args[1], os.Args[2:]
