- id: declare
  label: Declare it
  code:
    python: |
      """Read a file. Raises OSError if that cannot be done."""
    java: String load(String name) throws IOException { … }
    scala: |
      def load(name: String): Try[String] = …
    clojure: |
      (defn load-text
        "Reads a file. Throws IOException …" …)
    go: func load(name string) (string, error) { … }
    rust: |
      fn load(name: &str) -> io::Result<String> { … }
    typescript: |
      /** @throws if the file cannot be read. */

- id: handle
  label: Handle it
  code:
    python: |
      try: … load("motd.txt") …
      except OSError: …
    java: try { … } catch (IOException e) { … }
    scala: load("motd.txt").getOrElse(…)
    clojure: (try … (catch java.io.IOException _ …))
    go: |
      text, err := load("motd.txt")
      if err != nil { … }
    rust: match load("motd.txt") { Ok(text) => …, Err(_) => … }
    typescript: try { … } catch { … }
