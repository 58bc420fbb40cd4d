- id: write
  code:
    python: open("guest.txt", "w", encoding=encoding)
    clojure: (spit "guest.txt" "Zoë" :encoding encoding)
    scala: Files.writeString(path, "Zoë", charset)
    go: |
      latin1, err := charmap.ISO8859_1.NewEncoder().String("Zoë")
      … os.WriteFile("guest.txt", …, 0o644)
    java: new FileWriter("guest.txt", charset)
    typescript: await writeFile("guest.txt", "Zoë", encoding)
    rust: |
      let latin1: Result<Vec<u8>, _> =
          name.chars().map(u8::try_from).collect();
      … fs::write("guest.txt", …)?;
