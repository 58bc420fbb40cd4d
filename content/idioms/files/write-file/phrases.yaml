- id: text
  code:
    python: path.write_text("ready", encoding="utf-8")
    clojure: (spit "status.txt" "ready")
    scala: Files.writeString(path, "ready")
    go: err := os.WriteFile("status.txt", []byte(text), 0o644)
    java: Files.writeString(path, "ready")
    rust: fs::write("status.txt", "ready")?
    typescript: await writeFile("status.txt", "ready")
    ruby: File.write("status.txt", "ready")
    haskell: writeFile "status.txt" "ready"
    common-lisp: |
      (with-open-file (out "status.txt" :direction :output
                                        :if-exists :supersede)
        (write-string text out))
