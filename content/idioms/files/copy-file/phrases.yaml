- id: copy
  code:
    python: shutil.copyfile("app.conf", "app.bak")
    clojure: (io/copy (io/file "app.conf") (io/file "app.bak"))
    scala: Files.copy(Path.of("app.conf"), backup, REPLACE_EXISTING)
    go: |
      src, err := os.Open(from)
      … dst, err := os.Create(to)
      … _, err = io.Copy(dst, src)
