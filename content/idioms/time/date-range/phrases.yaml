- id: days
  code:
    python: |
      for n in range((end - start).days):
          … start + timedelta(days=n)
    clojure: (stream-seq! (.datesUntil start end))
    scala: start.datesUntil(end)
    go: for day := start; day.Before(end); day = day.AddDate(0, 0, 1) { … }
