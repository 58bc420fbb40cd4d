- id: missing
  code:
    python: |
      try: …
      except FileNotFoundError: …
    clojure: (try (slurp "theme.txt") (catch FileNotFoundException _ …))
    scala: |
      try Files.readString(Path.of("theme.txt"))
      catch case _: NoSuchFileException => …
    go: |
      theme, err := os.ReadFile("theme.txt")
      if errors.Is(err, fs.ErrNotExist) { … }
