- id: get
  code:
    python: os.environ.get(name, "default")
    clojure: (or (System/getenv k) "default")
    scala: sys.env.getOrElse(name, "default")
    go: |
      value, ok := os.LookupEnv(name)
      if !ok { value = "default" }
    java: System.getenv().getOrDefault(name, "default")
    rust: env::var(name).unwrap_or_else(|_| "default".into())
    typescript: process.env[name] ?? "default"
    ruby: ENV.fetch(name, "default")
