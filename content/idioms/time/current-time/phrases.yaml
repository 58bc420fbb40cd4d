- id: now
  label: This moment
  code:
    python: datetime.now(UTC)
    clojure: (Instant/now)
    scala: Instant.now()
    go: time.Now()
    java: Instant.now()
    rust: Timestamp::now()
    typescript: new Date()
    ruby: Time.now

- id: today
  label: Today
  code:
    python: date.today()
    clojure: (LocalDate/now)
    scala: LocalDate.now()
    go: |
      now := time.Now()
      … now.Year()
    java: LocalDate.now()
    rust: ZonedDateTime::now().date()
    ruby: Date.today
