- id: lines
  code:
    python: |
      for line in sys.stdin: …
    clojure: (doseq [line (line-seq (io/reader *in*))] …)
    scala: for line <- Source.stdin.getLines() do …
    go: |
      scanner := bufio.NewScanner(os.Stdin)
      for scanner.Scan() { … scanner.Text() … }
    java: |
      var in = new BufferedReader(new InputStreamReader(System.in));
      in.lines().forEach(line -> …);
    rust: for line in io::stdin().lines() { … }
    typescript: |
      for await (const line of createInterface({
        input: process.stdin,
      })) { … }
    ruby: |
      $stdin.each_line(chomp: true) { |line| … }
    common-lisp: |
      (loop for line = (read-line *standard-input* nil)
            while line
            do …)
    haskell: interact (unlines . map (…) . lines)
