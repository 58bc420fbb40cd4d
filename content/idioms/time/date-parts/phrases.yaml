- id: build
  label: Build one
  code:
    python: datetime(2025, 3, 9, 14, 30)
    clojure: (LocalDateTime/of 2025 3 9 14 30)
    scala: LocalDateTime.of(2025, 3, 9, 14, 30)
    go: time.Date(2025, time.March, 9, 14, 30, 0, 0, time.UTC)
    java: LocalDateTime.of(2025, 3, 9, 14, 30)
    rust: date(2025, 3, 9).at(14, 30, 0, 0)
    typescript: new Date(Date.UTC(2025, 2, 9, 14, 30))
    ruby: Time.new(2025, 3, 9, 14, 30)

- id: parts
  label: The parts of an ISO date
  holes: { text: 'str(/[12]\d{3}-\d\d-\d\d/)' }
  like: { text: ['2025-03-09', '2024-02-29', '2025-01-31', '2024-12-30', '2023-07-15'] }
  code:
    python: |
      from datetime import date
      d = date.fromisoformat(text)
      parts = d.year, d.month, d.day
      => parts
    clojure: |
      (import 'java.time.LocalDate)
      (let [d (LocalDate/parse text)]
        [(.getYear d) (.getMonthValue d) (.getDayOfMonth d)])
    scala: |
      import java.time.LocalDate
      val d = LocalDate.parse(text)
      (d.getYear, d.getMonthValue, d.getDayOfMonth)
    go: |
      import "time"
      d, err := time.Parse(time.DateOnly, text)
      year, month, day := d.Date()
      => year, month, day, err
    java: |
      var d = LocalDate.parse(text);
      int year = d.getYear(), month = d.getMonthValue();
      int day = d.getDayOfMonth();
      => year, month, day
    rust: |
      use jiff::civil::Date;
      let d: Date = text.parse()?;
      let parts = (d.year(), d.month(), d.day());
      => parts
    typescript: |
      const d = new Date(text);
      const year = d.getUTCFullYear();
      const month = d.getUTCMonth() + 1;
      const day = d.getUTCDate();
      => year, month, day
    ruby: launch.year … launch.month … launch.day
  differs:
    - { in: typescript, cause: calendar-overflow, when: the text names a day that does not exist }
