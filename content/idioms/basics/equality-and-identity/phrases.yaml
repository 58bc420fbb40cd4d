- id: same-object
  label: The same object
  code:
    python: booked is twin
    clojure: (identical? booked twin)
    scala: booked eq twin
    go: booked == twin
    java: booked == twin
    typescript: booked === twin
    rust: ptr::eq(booked, &twin)
    ruby: booked.equal?(twin)

- id: equal-contents
  label: Equal contents
  code:
    python: booked == twin
    clojure: (= booked twin)
    scala: booked == twin
    go: |
      *booked == *twin
    java: booked.equals(twin)
    typescript: isDeepStrictEqual(booked, twin)
    rust: |
      *booked == twin
    ruby: booked == twin
