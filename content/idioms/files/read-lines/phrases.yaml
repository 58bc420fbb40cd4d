- id: lines
  code:
    python: |
      with open("app.log", encoding="utf-8") as file:
          for line in file: …
    clojure: |
      (with-open [reader (io/reader "app.log")]
        (doseq [line (line-seq reader)] …))
    scala: |
      Using.resource(Source.fromFile("app.log", "UTF-8")): source =>
        for line <- source.getLines() do …
    go: |
      scanner := bufio.NewScanner(file)
      scanner.Buffer(nil, 1<<20)
      … for scanner.Scan() { … scanner.Text() … }
      if err := scanner.Err(); err != nil { … }
    java: try (var lines = Files.lines(path)) { … }
    rust: for line in BufReader::new(File::open("app.log")?).lines() { … }
    typescript: |
      const file = await open("app.log");
      for await (const line of file.readLines()) { … }
    ruby: |
      File.foreach("app.log", chomp: true) do |line| … end
    common-lisp: |
      (with-open-file (in "app.log")
        (loop for line = (read-line in nil)
              while line
              do …))
    elixir: File.stream!("app.log")
    fsharp: for line in File.ReadLines "app.log" do …
