- id: from
  label: From seconds
  code:
    python: datetime.fromtimestamp(1_700_000_000, UTC)
    clojure: (Instant/ofEpochSecond 1700000000)
    scala: Instant.ofEpochSecond(1_700_000_000)
    go: time.Unix(1_700_000_000, 0).UTC()

- id: to
  label: To seconds
  code:
    python: int(moment.timestamp())
    clojure: (.getEpochSecond moment)
    scala: moment.getEpochSecond
    go: moment.Unix()

- id: now
  label: Now
  code:
    python: time.time()
    clojure: (/ (System/currentTimeMillis) 1000.0)
    scala: System.currentTimeMillis() / 1000.0
    go: time.Now().Unix()

- id: text
  label: From seconds to ISO text
  holes: { seconds: long }
  code:
    python: |
      from datetime import UTC, datetime
      datetime.fromtimestamp(seconds, UTC).strftime("%Y-%m-%dT%H:%M:%SZ")
    clojure: |
      (import 'java.time.Instant)
      (str (Instant/ofEpochSecond seconds))
    scala: |
      import java.time.Instant
      Instant.ofEpochSecond(seconds).toString
    go: |
      import "time"
      time.Unix(seconds, 0).UTC().Format(time.RFC3339)
