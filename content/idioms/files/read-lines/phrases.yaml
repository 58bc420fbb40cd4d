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
