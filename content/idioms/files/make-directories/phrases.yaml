- id: parents
  code:
    python: folder.mkdir(parents=True, exist_ok=True)
    clojure: (.mkdirs folder)
    scala: Files.createDirectories(folder)
    go: os.MkdirAll("build/assets/img", 0o755)
    java: Files.createDirectories(folder)
    rust: fs::create_dir_all(folder)?
    typescript: |
      await mkdir("build/assets/img", { recursive: true })
    ruby: FileUtils.mkdir_p("build/assets/img")
