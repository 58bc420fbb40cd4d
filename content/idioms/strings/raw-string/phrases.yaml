- id: raw
  code:
    python: r"C:\temp\new"
    clojure: |
      "C:\\temp\\new"
    scala: raw"C:\temp\new"
    go: |
      `C:\temp\new`
