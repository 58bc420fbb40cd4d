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
