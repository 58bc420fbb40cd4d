- id: text
  code:
    python: Path("menu.txt").read_text(encoding="utf-8")
    clojure: (slurp "menu.txt")
    scala: Files.readString(Path.of("menu.txt"))
    go: data, err := os.ReadFile("menu.txt")
