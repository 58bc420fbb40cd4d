- id: usage
  code:
    python: |
      if not paths:
          print("usage: …", file=sys.stderr)
          sys.exit(2)
    clojure: |
      (when (empty? paths)
        (binding [*out* *err*] (println "usage: …"))
        (System/exit 2))
    scala: |
      if paths.isEmpty then
        Console.err.println("usage: …")
        sys.exit(2)
    go: |
      if len(os.Args) < 2 {
      	fmt.Fprintln(os.Stderr, "usage: …")
      	os.Exit(2)
      }
    rust: |
      if paths.is_empty() {
          eprintln!("usage: …");
          return ExitCode::from(2);
      }
    typescript: |
      if (paths.length === 0) {
        console.error("usage: …");
        process.exit(2);
      }
