- id: before
  label: Earlier
  code:
    python: paris < utc
    clojure: (.isBefore paris utc)
    scala: paris.isBefore(utc)
    go: paris.Before(utc)
    rust: paris < utc
    typescript: paris < utc
    java: paris.isBefore(utc)

- id: same
  label: The same moment
  code:
    python: paris == utc
    clojure: (.isEqual paris utc)
    scala: paris.isEqual(utc)
    go: paris.Equal(utc)
    rust: paris == utc
    typescript: paris.getTime() === utc.getTime()
    java: paris.isEqual(utc)
