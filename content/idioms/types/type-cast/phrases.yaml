- id: cast
  code:
    python: cast(str, settings["name"])
    clojure: |
      ^String (:name settings)
    scala: settings("name").asInstanceOf[String]
    go: name, ok := settings["name"].(string)
