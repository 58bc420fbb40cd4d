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
    java: try { … } catch (NoSuchFileException e) { … }
    rust: |
      match fs::read_to_string("theme.txt") {
          Err(e) if e.kind() == ErrorKind::NotFound => …,
          other => other?,
      }
    ruby: |
      begin …
      rescue Errno::ENOENT …
      end
    elixir: |
      case File.read("theme.txt") do
        {:ok, text} -> text
        {:error, :enoent} -> …
      end
    erlang: |
      case file:read_file("theme.txt") of
          {ok, Text} -> Text;
          {error, enoent} -> …
      end
    typescript: |
      await readFile("theme.txt", "utf8").catch(
        (error: NodeJS.ErrnoException) => {
          if (error.code === "ENOENT") return …;
          throw error;
        },
      );
