- id: lines
  code:
    python: |
      for line in sys.stdin: …
    clojure: (doseq [line (line-seq (io/reader *in*))] …)
    scala: for line <- Source.stdin.getLines() do …
    go: |
      scanner := bufio.NewScanner(os.Stdin)
      for scanner.Scan() { … scanner.Text() … }
