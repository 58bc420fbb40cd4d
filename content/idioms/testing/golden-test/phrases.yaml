- id: compare
  label: Compare with the file
  code:
    python: assert got == golden.read_text()
    clojure: (is (= (slurp "receipt.golden") got))
    scala: assert(got == Files.readString(golden))
    go: |
      want, err := os.ReadFile(golden)
      … if !bytes.Equal(got, want) { t.Errorf(…) }

- id: update
  label: Rewrite it on request
  code:
    python: |
      if os.environ.get("UPDATE_GOLDEN"): golden.write_text(got)
    clojure: (when (System/getenv "UPDATE_GOLDEN") (spit "receipt.golden" got))
    scala: |
      if sys.env.contains("UPDATE_GOLDEN") then
        Files.writeString(golden, got)
    go: |
      var update = flag.Bool("update", false, "rewrite golden files")
      … if *update { … os.WriteFile(golden, got, 0o644) … }
