- id: now
  label: This moment
  code:
    python: datetime.now(UTC)
    clojure: (Instant/now)
    scala: Instant.now()
    go: time.Now()

- id: today
  label: Today
  code:
    python: date.today()
    clojure: (LocalDate/now)
    scala: LocalDate.now()
    go: |
      now := time.Now()
      … now.Year()
