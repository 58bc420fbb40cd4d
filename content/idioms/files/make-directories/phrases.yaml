- id: parents
  code:
    python: folder.mkdir(parents=True, exist_ok=True)
    clojure: (.mkdirs folder)
    scala: Files.createDirectories(folder)
    go: os.MkdirAll("build/assets/img", 0o755)
