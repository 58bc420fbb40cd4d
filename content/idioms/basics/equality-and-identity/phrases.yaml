- id: same-object
  label: The same object
  code:
    python: booked is twin
    clojure: (identical? booked twin)
    scala: booked eq twin
    go: booked == twin

- id: equal-contents
  label: Equal contents
  code:
    python: booked == twin
    clojure: (= booked twin)
    scala: booked == twin
    go: |
      *booked == *twin
