- id: flushed
  code:
    python: print(".", end="", flush=True)
    clojure: (print ".") (flush)
    scala: |
      print(".")
      Console.flush()
    go: fmt.Print(".")
    java: IO.print(".");
    typescript: process.stdout.write(".");
    rust: |
      print!(".");
      io::stdout().flush()?;
    ruby: |
      print "."
      $stdout.flush
