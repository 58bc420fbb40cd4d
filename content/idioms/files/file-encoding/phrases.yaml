- id: write
  code:
    python: open("guest.txt", "w", encoding=encoding)
    clojure: (spit "guest.txt" "Zoë" :encoding encoding)
    scala: Files.writeString(path, "Zoë", charset)
    go: |
      latin1, err := charmap.ISO8859_1.NewEncoder().String("Zoë")
      … os.WriteFile("guest.txt", …, 0o644)
