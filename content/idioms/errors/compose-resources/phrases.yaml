- id: combine
  code:
    python: |
      @contextmanager
      def app():
          with service("db") as db, service(…) as api:
              yield api
    clojure: |
      (defn with-app [f]
        (with-service "db" (fn [db] (with-service … f))))
    scala: |
      val app = for
        db <- service("db")
        api <- service(…)
      yield api
    go: |
      db, stopDB := startService("db")
      api, stopAPI := startService(…)
      return api, func() {
        stopAPI()
        stopDB()
      }
    java: |
      try (var db = new Service("db");
              var api = new Service(…)) { … }
    typescript: |
      using db = service("db");
      using api = service(…);
    ruby: service("db") { |db| service(…, &) }
    rust: |
      struct App { api: Service, _db: Service }
