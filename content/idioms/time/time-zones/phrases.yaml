- id: convert
  code:
    python: call.astimezone(ZoneInfo("Asia/Tokyo"))
    clojure: (-> … (.withZoneSameInstant (ZoneId/of "Asia/Tokyo")))
    scala: call.withZoneSameInstant(ZoneId.of("Asia/Tokyo"))
    go: |
      location, err := time.LoadLocation(name)
      … call.In(…)
    rust: call.in_tz("Asia/Tokyo")?
    typescript: |
      const tokyo = { timeZone: "Asia/Tokyo" };
      const there = call.toLocaleString("sv-SE", tokyo);
    java: call.withZoneSameInstant(ZoneId.of("Asia/Tokyo"))
