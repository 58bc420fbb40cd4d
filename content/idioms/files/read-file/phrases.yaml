- id: text
  code:
    python: Path("menu.txt").read_text(encoding="utf-8")
    clojure: (slurp "menu.txt")
    scala: Files.readString(Path.of("menu.txt"))
    java: Files.readString(Path.of("menu.txt"))
    rust: fs::read_to_string("menu.txt")?
    typescript: await readFile("menu.txt", "utf8")
    ruby: |
      File.read("menu.txt", encoding: "UTF-8")
    common-lisp: |
      (with-open-file (in "menu.txt" :external-format :utf-8)
        (let* ((buffer (make-string (file-length in)))
               (end (read-sequence buffer in)))
          … (subseq buffer 0 end) …))
    go: |
      data, err := os.ReadFile("menu.txt")
      … string(data)
