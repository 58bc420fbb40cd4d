- id: jar
  code:
    python: build_opener(HTTPCookieProcessor(CookieJar()))
    clojure: |
      (-> (HttpClient/newBuilder)
          (.cookieHandler (CookieManager.))
          .build)
    scala: HttpClient.newBuilder.cookieHandler(CookieManager()).build
    go: |
      jar, err := cookiejar.New(nil)
      … client := &http.Client{Jar: jar}
