- id: read
  label: Read from a string
  code:
    python: io.StringIO("Hello\nSee you at 5\n")
    clojure: (StringReader. "Hello\nSee you at 5\n")
    scala: Source.fromString("Hello\nSee you at 5\n")
    go: strings.NewReader("Hello\nSee you at 5\n")
    rust: |
      "Hello\nSee you at 5\n".as_bytes()

- id: write
  label: Collect what is written
  code:
    python: |
      out = io.StringIO()
      … out.getvalue()
    clojure: (let [out (StringWriter.)] … (str out))
    scala: val out = StringWriter()
    go: |
      var out strings.Builder
      … out.String()
    rust: |
      let mut out = Vec::new();
      … String::from_utf8_lossy(&out)
