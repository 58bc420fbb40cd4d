- id: append
  code:
    python: |
      with open("audit.log", "a", encoding="utf-8") as file:
          file.write(…)
    clojure: (spit "audit.log" … :append true)
    scala: Files.writeString(path, …, CREATE, APPEND)
    go: |
      flags := os.O_APPEND | os.O_CREATE | os.O_WRONLY
      file, err := os.OpenFile(name, flags, 0o644)
    java: Files.writeString(path, …, CREATE, APPEND)
    rust: |
      let mut file = File::options()
          .append(true).create(true).open("audit.log")?;
      writeln!(file, …)?;
    typescript: await appendFile("audit.log", …)
    ruby: File.open("audit.log", "a") { |file| file.puts event }
