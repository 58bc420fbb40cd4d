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
