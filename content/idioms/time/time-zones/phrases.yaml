- id: convert
  code:
    python: call.astimezone(ZoneInfo("Asia/Tokyo"))
    clojure: (-> … (.withZoneSameInstant (ZoneId/of "Asia/Tokyo")))
    scala: call.withZoneSameInstant(ZoneId.of("Asia/Tokyo"))
    go: |
      location, err := time.LoadLocation(name)
      … call.In(…)
