- id: read
  code:
    python: files(…).joinpath(name).read_text()
    clojure: (if-let [url (io/resource path)] … (slurp url) …)
    scala: Using.resource(Source.fromResource(name))(_.mkString)
    go: |
      //go:embed …
      var assets embed.FS …
      data, err := assets.ReadFile(name)
