- id: flushed
  code:
    python: print(".", end="", flush=True)
    clojure: (print ".") (flush)
    scala: |
      print(".")
      Console.flush()
    go: fmt.Print(".")
