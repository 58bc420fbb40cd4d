- id: days
  code:
    python: |
      for n in range((end - start).days):
          … start + timedelta(days=n)
    clojure: (stream-seq! (.datesUntil start end))
    scala: start.datesUntil(end)
    go: for day := start; day.Before(end); day = day.AddDate(0, 0, 1) { … }
    rust: for day in start.series(1.day()).take_while(|&d| d < end) { … }
    typescript: |
      while (day < end) {
        …
        day.setUTCDate(day.getUTCDate() + 1);
      }
    java: start.datesUntil(end)
    ruby: (start...finish).each { |day| … }
