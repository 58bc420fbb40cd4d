- id: names
  code:
    python: sorted(path.name for path in Path("site").iterdir())
    clojure: (sort (.list (io/file "site")))
    scala: os.list(os.pwd / "site").map(_.last)
    go: |
      entries, err := os.ReadDir("site")
      … entry.Name()
    java: |
      try (var paths = Files.list(Path.of("site"))) {
          … paths.map(Path::getFileName).sorted().toList() …
      }
    rust: |
      fs::read_dir("site")?
          .map(|entry| Ok(entry?.file_name()))
          .collect::<io::Result<Vec<_>>>()?
    typescript: await readdir("site")
    ruby: Dir.children("site").sort
