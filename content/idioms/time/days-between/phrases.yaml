- id: days
  label: Between two dates
  code:
    python: |
      gap = date(2025, 3, 10) - date(2025, 1, 1)
      … gap.days
    clojure: (.between ChronoUnit/DAYS start end)
    scala: DAYS.between(start, end)
    go: |
      gap := end.Sub(start)
      … int(gap.Hours()/24)
    java: ChronoUnit.DAYS.between(start, end)
    rust: (end - start).get_days()
    ruby: (Date.new(2025, 3, 10) - Date.new(2025, 1, 1)).to_i
    typescript: |
      const DAY = 24 * 60 * 60 * 1000;
      … const gap = end.getTime() - start.getTime();
      … gap / DAY

- id: days-and-seconds
  label: 'Between ISO dates, in days and in seconds'
  holes: { a: 'str(/[12]\d{3}-\d\d-\d\d/)', b: 'str(/[12]\d{3}-\d\d-\d\d/)' }
  like: { a: ['2025-03-09', '2024-02-29', '2025-01-31', '2024-12-30', '2023-07-15'], b: ['2025-03-09', '2024-02-29', '2025-01-31', '2024-12-30', '2023-07-15'] }
  code:
    python: |
      from datetime import date
      gap = date.fromisoformat(b) - date.fromisoformat(a)
      days, seconds = gap.days, int(gap.total_seconds())
      => days, seconds
    clojure: |
      (import '(java.time Duration LocalDate))
      (import 'java.time.temporal.ChronoUnit)
      (let [days (.between ChronoUnit/DAYS
                           (LocalDate/parse a) (LocalDate/parse b))]
        [days (.toSeconds (Duration/ofDays days))])
    scala: |
      import java.time.{Duration, LocalDate}
      import java.time.temporal.ChronoUnit.DAYS
      val days = DAYS.between(LocalDate.parse(a), LocalDate.parse(b))
      (days, Duration.ofDays(days).toSeconds)
    go: |
      import "time"
      start, err := time.Parse(time.DateOnly, a)
      if err != nil { return err }
      end, err := time.Parse(time.DateOnly, b)
      gap := end.Sub(start)
      days, seconds := int(gap.Hours()/24), int(gap.Seconds())
      => days, seconds, err
    java: |
      long days = ChronoUnit.DAYS.between(
          LocalDate.parse(a), LocalDate.parse(b));
      long seconds = Duration.ofDays(days).toSeconds();
      => days, seconds
    rust: |
      use jiff::civil::Date;
      let (start, end): (Date, Date) = (a.parse()?, b.parse()?);
      let days = (end - start).get_days();
      let seconds = end.duration_since(start).as_secs();
      => days, seconds
    typescript: |
      const seconds = (Date.parse(b) - Date.parse(a)) / 1000;
      const days = seconds / 86_400;
      => days, seconds
  differs:
    - { in: go, cause: integer-overflow, when: the dates are more than 292 years apart }
    - { in: typescript, cause: strict-parsing, when: a text names a day that does not exist }
  exact:
    go: |
      import "time"
      start, err := time.Parse(time.DateOnly, a)
      if err != nil { return err }
      end, err := time.Parse(time.DateOnly, b)
      seconds := end.Unix() - start.Unix()
      days := seconds / 86400
      => days, seconds, err
