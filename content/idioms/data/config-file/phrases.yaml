- id: load
  code:
    python: |
      with open("app.toml", "rb") as file:
          db = tomllib.load(file)["db"]
    clojure: (:db (edn/read-string (slurp "app.edn")))
    scala: ConfigFactory.parseFile(path.toFile).getConfig("db")
    go: toml.DecodeFile("app.toml", &config)
