- id: add
  label: Days and minutes
  code:
    python: start + timedelta(days=2, minutes=90)
    clojure: (-> start (.plusDays 2) (.plus (Duration/ofMinutes 90)))
    scala: start.plusDays(2).plus(Duration.ofMinutes(90))
    go: start.AddDate(0, 0, 2).Add(90 * time.Minute)
    java: start.plusDays(2).plusMinutes(90)
    rust: start + 2.days().minutes(90)
    typescript: |
      const due = new Date(start);
      due.setUTCDate(due.getUTCDate() + 2);
      due.setUTCMinutes(due.getUTCMinutes() + 90);
    ruby: |
      DAY = 24 * 60 * 60
      … start + 2 * DAY + 90 * 60

- id: days
  label: Days after an ISO date
  holes: { text: 'str(/[12]\d{3}-\d\d-\d\d/)', n: int(-36500..36500) }
  like: { text: ['2025-03-09', '2024-02-29', '2025-01-31', '2024-12-30', '2023-07-15'] }
  code:
    python: |
      from datetime import date, timedelta
      (date.fromisoformat(text) + timedelta(days=n)).isoformat()
    clojure: |
      (import 'java.time.LocalDate)
      (str (.plusDays (LocalDate/parse text) n))
    scala: |
      import java.time.LocalDate
      LocalDate.parse(text).plusDays(n).toString
    go: |
      import "time"
      start, err := time.Parse(time.DateOnly, text)
      due := start.AddDate(0, 0, n).Format(time.DateOnly)
      => due, err
    java: LocalDate.parse(text).plusDays(n).toString()
    rust: |
      use jiff::{ToSpan, civil::Date};
      (text.parse::<Date>()? + n.days()).to_string()
    typescript: |
      const date = new Date(text);
      date.setUTCDate(date.getUTCDate() + n);
      const due = date.toISOString().slice(0, 10);
      => due
    ruby: start.to_date - 7
  differs:
    - { in: typescript, cause: calendar-overflow, when: the text names a day that does not exist }
