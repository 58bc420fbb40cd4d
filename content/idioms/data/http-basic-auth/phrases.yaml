- id: basic
  code:
    python: requests.get(url, auth=("ann", "sesame"), timeout=10)
    clojure: |
      (->> (.getBytes (str user ":" password) "UTF-8")
           (.encodeToString (Base64/getEncoder))
           (str "Basic "))
      … (.header "Authorization" …)
    scala: |
      val login = Base64.getEncoder.encodeToString("ann:sesame".getBytes)
      … .header("Authorization", s"Basic $login")
    go: req.SetBasicAuth("ann", "sesame")
