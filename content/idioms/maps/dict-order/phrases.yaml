- id: keys-in-order
  holes: { d: 'map[str, int]' }
  code:
    python: list(d)
    clojure: (vec (keys d))
    scala: d.keys.toList
    go: |
      import "maps"
      import "slices"
      slices.Collect(maps.Keys(d))
    java: List.copyOf(d.keySet())
    typescript: |
      [...d.keys()]
    rust: d.keys().collect::<Vec<_>>()
    ruby: grams.keys
  differs:
    - { in: clojure, cause: map-order, when: the map has more than eight keys }
    - { in: scala, cause: map-order, when: the map has more than four keys }
    - { in: go, cause: map-order, when: the map has more than one key }
    - { in: [java], cause: map-order, when: the map is a HashMap and not a LinkedHashMap }
    - { in: [rust], cause: map-order, when: the map is a HashMap and not an IndexMap }
