- id: entries
  label: As they are
  holes: { d: 'map[str, int]' }
  code:
    python: list(d.items())
    clojure: (vec d)
    scala: d.toList
    go: |
      type Entry struct { Key string; Value int }
      var entries []Entry
      for k, v := range d { entries = append(entries, Entry{k, v}) }
      => entries
    java: List.copyOf(d.entrySet())
    typescript: |
      [...d]
    rust: d.into_iter().collect::<Vec<_>>()
    ruby: floors.map { |name, floor| … }
  differs:
    - { in: clojure, cause: map-order, when: the map has more than eight keys }
    - { in: scala, cause: map-order, when: the map has more than four keys }
    - { in: go, cause: map-order, when: the map has more than one key }
    - { in: [java, rust], cause: map-order, when: the map is a HashMap with more than one key }

- id: swapped
  label: Value first
  holes: { d: 'map[str, int]' }
  code:
    python: '[(v, k) for k, v in d.items()]'
    clojure: (for [[k v] d] [v k])
    scala: d.toList.map((k, v) => (v, k))
    go: |
      type Entry struct { Value int; Key string }
      var entries []Entry
      for k, v := range d { entries = append(entries, Entry{v, k}) }
      => entries
    java: |
      d.entrySet().stream()
          .map(e -> Map.entry(e.getValue(), e.getKey()))
          .toList()
    typescript: |
      [...d].map(([k, v]) => [v, k])
    rust: d.iter().map(|(k, v)| (v, k)).collect::<Vec<_>>()
    ruby: floors.map { |name, floor| [floor, name] }
  differs:
    - { in: clojure, cause: map-order, when: the map has more than eight keys }
    - { in: scala, cause: map-order, when: the map has more than four keys }
    - { in: go, cause: map-order, when: the map has more than one key }
    - { in: [java, rust], cause: map-order, when: the map is a HashMap with more than one key }
