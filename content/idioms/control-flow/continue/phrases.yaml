- id: skip
  code:
    python: |
      for line in …:
          if not line or …: continue
    clojure: (doseq [line … :when (and (seq line) …)] …)
    scala: for line <- … if line.nonEmpty && … do …
    go: |
      for _, line := range lines {
        if line == "" || … { continue } …
      }
    java: if (line.isEmpty() || …) continue;
    typescript: if (line === "" || …) continue;
    rust: if line.is_empty() || … { continue; }
    ruby: next if line.empty? || …
