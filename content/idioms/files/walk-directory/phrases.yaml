- id: walk
  code:
    python: Path("docs").rglob("*.md")
    clojure: |
      (->> (file-seq (io/file "docs"))
           (map str)
           (filter #(str/ends-with? % ".md")) …)
    scala: os.walk(os.pwd / "docs").filter(_.ext == "md")
    go: |
      visit := func(path string, _ fs.DirEntry, err error) error { … }
      … filepath.WalkDir("docs", visit)
    rust: for entry in WalkDir::new("docs").sort_by_file_name() { … }
    typescript: |
      await readdir("docs", { recursive: true })
    java: try (var paths = Files.walk(Path.of("docs"))) { … }
    ruby: Dir.glob("docs/**/*.md")
