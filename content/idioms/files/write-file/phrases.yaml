- id: text
  code:
    python: path.write_text("ready", encoding="utf-8")
    clojure: (spit "status.txt" "ready")
    scala: Files.writeString(path, "ready")
    go: err := os.WriteFile("status.txt", []byte(text), 0o644)
