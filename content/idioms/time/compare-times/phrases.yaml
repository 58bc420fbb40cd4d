- id: before
  label: Earlier
  code:
    python: paris < utc
    clojure: (.isBefore paris utc)
    scala: paris.isBefore(utc)
    go: paris.Before(utc)

- id: same
  label: The same moment
  code:
    python: paris == utc
    clojure: (.isEqual paris utc)
    scala: paris.isEqual(utc)
    go: paris.Equal(utc)
