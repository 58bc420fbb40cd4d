- id: raw
  code:
    python: r"C:\temp\new"
    clojure: |
      "C:\\temp\\new"
    scala: raw"C:\temp\new"
    go: |
      `C:\temp\new`
    java: |
      "C:\\temp\\new"
    typescript: String.raw`C:\temp\new`
    rust: r"C:\temp\new"
    ruby: |
      'C:\temp\new'
