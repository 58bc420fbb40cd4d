- id: close-after
  code:
    python: |
      with open("names.txt") as file: …
    clojure: (with-open [reader (io/reader "names.txt")] …)
    scala: |
      import scala.util.Using
      Using(Source.fromFile("names.txt")): file => …
    go: |
      file, err := os.Open(path)
      if err != nil { … }
      defer file.Close()
    java: try (var lines = Files.lines(Path.of("names.txt"))) { … }
    typescript: await using file = await open(path);
    rust: let file = BufReader::new(File::open(path)?);
    ruby: File.open("names.txt") do |file| … end
    common-lisp: (with-open-file (in "names.txt") …)
