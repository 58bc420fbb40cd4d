- id: prompt
  code:
    python: input("Name? ")
    clojure: |
      (print "Name? ")
      (flush) …
      (read-line)
    scala: StdIn.readLine("Name? ")
    go: |
      input := bufio.NewScanner(os.Stdin)
      fmt.Print("Name? ") …
      if input.Scan() { name = input.Text() }
    rust: |
      print!("Name? ");
      io::stdout().flush()?;
      let mut line = String::new();
      … io::stdin().read_line(&mut line)?
    typescript: |
      const terminal = createInterface(stdin, stdout);
      const name = await terminal.question("Name? ");
      terminal.close();
    java: IO.readln("Name? ")
    ruby: |
      print "Name? "
      name = $stdin.gets&.chomp
