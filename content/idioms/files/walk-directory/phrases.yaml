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
