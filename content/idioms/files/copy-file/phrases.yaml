- id: copy
  code:
    python: shutil.copyfile("app.conf", "app.bak")
    clojure: (io/copy (io/file "app.conf") (io/file "app.bak"))
    scala: Files.copy(Path.of("app.conf"), backup, REPLACE_EXISTING)
    go: |
      src, err := os.Open(from)
      … dst, err := os.Create(to)
      … _, err = io.Copy(dst, src)
    rust: fs::copy("app.conf", "app.bak")?
    typescript: await copyFile("app.conf", "app.bak")
    java: Files.copy(Path.of("app.conf"), backup, REPLACE_EXISTING)
    ruby: FileUtils.cp("app.conf", "app.bak")
