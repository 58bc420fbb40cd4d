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
