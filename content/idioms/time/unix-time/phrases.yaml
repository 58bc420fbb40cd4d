- id: from
  label: From seconds
  code:
    python: datetime.fromtimestamp(1_700_000_000, UTC)
    clojure: (Instant/ofEpochSecond 1700000000)
    scala: Instant.ofEpochSecond(1_700_000_000)
    go: time.Unix(1_700_000_000, 0).UTC()
    java: Instant.ofEpochSecond(1_700_000_000)
    rust: Timestamp::from_second(1_700_000_000)?
    typescript: new Date(1_700_000_000 * 1000)
    ruby: |
      Time.at(1_700_000_000, in: "UTC")

- id: to
  label: To seconds
  code:
    python: int(moment.timestamp())
    clojure: (.getEpochSecond moment)
    scala: moment.getEpochSecond
    go: moment.Unix()
    java: moment.getEpochSecond()
    rust: moment.as_second()
    typescript: Math.floor(moment.getTime() / 1000)
    ruby: moment.to_i

- id: now
  label: Now
  code:
    python: time.time()
    clojure: (/ (System/currentTimeMillis) 1000.0)
    scala: System.currentTimeMillis() / 1000.0
    go: time.Now().Unix()
    java: Instant.now().getEpochSecond()
    rust: Timestamp::now().as_second()
    typescript: Date.now() / 1000
    ruby: Time.now.to_i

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
    java: Instant.ofEpochSecond(seconds).toString()
    rust: |
      use jiff::Timestamp;
      Timestamp::from_second(seconds)?.to_string()
    typescript: new Date(seconds * 1000).toISOString().replace(".000", "")
    ruby: moment.iso8601
