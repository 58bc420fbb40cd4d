- id: month-start
  label: The start of the month
  code:
    python: seen.replace(day=1, hour=0, minute=0)
    clojure: (-> seen (.withDayOfMonth 1) (.truncatedTo ChronoUnit/DAYS) …)
    scala: seen.withDayOfMonth(1).truncatedTo(DAYS)
    go: |
      year, month, _ := seen.Date()
      … time.Date(year, month, 1, 0, 0, 0, 0, seen.Location())

- id: year
  label: The year of an ISO date
  holes: { text: 'str(/[12]\d{3}-\d\d-\d\d/)', year: int(1..9999) }
  like: { text: ['2025-03-09', '2024-02-29', '2025-01-31', '2024-12-30', '2023-07-15'], year: [2024, 2025] }
  code:
    python: |
      from datetime import date
      date.fromisoformat(text).replace(year=year).isoformat()
    clojure: |
      (import 'java.time.LocalDate)
      (str (.withYear (LocalDate/parse text) year))
    scala: |
      import java.time.LocalDate
      LocalDate.parse(text).withYear(year).toString
    go: |
      import "time"
      d, err := time.Parse(time.DateOnly, text)
      d = time.Date(year, d.Month(), d.Day(), 0, 0, 0, 0, d.Location())
      moved := d.Format(time.DateOnly)
      => moved, err
  differs:
    - { in: [clojure, scala, go], cause: calendar-overflow, holes: year, when: '29 February moves to a year that has none' }
