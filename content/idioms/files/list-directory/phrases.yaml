- id: names
  code:
    python: sorted(path.name for path in Path("site").iterdir())
    clojure: (sort (.list (io/file "site")))
    scala: os.list(os.pwd / "site").map(_.last)
    go: |
      entries, err := os.ReadDir("site")
      … entry.Name()
