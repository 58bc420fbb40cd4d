- id: get
  code:
    python: os.environ.get(name, "default")
    clojure: (or (System/getenv k) "default")
    scala: sys.env.getOrElse(name, "default")
    go: |
      value, ok := os.LookupEnv(name)
      if !ok { value = "default" }
