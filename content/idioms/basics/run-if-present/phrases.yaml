- id: if-present
  code:
    python: |
      if dark_mode is not None: …
    clojure: (when-some [on (:dark-mode settings)] …)
    scala: darkMode.foreach(on => …)
    go: if darkMode != nil { … *darkMode … }
    java: darkMode.ifPresent(on -> …);
    typescript: if (darkMode !== undefined) { … }
    rust: if let Some(on) = dark_mode { … }
    ruby: |
      … unless dark_mode.nil?
