- id: keys
  label: The keys
  holes: { d: 'map[str, int]' }
  code:
    python: list(d.keys())
    clojure: (keys d)
    scala: d.keys.toList
    go: |
      import "maps"
      import "slices"
      slices.Collect(maps.Keys(d))
  differs:
    - { in: clojure, cause: map-order, when: the map has more than eight keys }
    - { in: scala, cause: map-order, when: the map has more than four keys }
    - { in: go, cause: map-order, when: the map has more than one key }
    - { in: clojure, cause: nil-for-empty, when: the map is empty }

- id: values
  label: The values
  holes: { d: 'map[str, int]' }
  code:
    python: list(d.values())
    clojure: (vals d)
    scala: d.values.toList
    go: |
      import "maps"
      import "slices"
      slices.Collect(maps.Values(d))
  differs:
    - { in: clojure, cause: map-order, when: the map has more than eight keys }
    - { in: scala, cause: map-order, when: the map has more than four keys }
    - { in: go, cause: map-order, when: the map has more than one key }
    - { in: clojure, cause: nil-for-empty, when: the map is empty }

- id: sorted-keys
  label: The keys in order
  holes: { d: ['map[str, int]', 'map[int, str]'] }
  code:
    python: sorted(d)
    clojure: (sort (keys d))
    scala: d.keys.toList.sorted
    go: |
      import "maps"
      import "slices"
      slices.Sorted(maps.Keys(d))
  differs:
    - { in: [clojure, scala], cause: utf16-units, when: an emoji is compared with a character such as the wide ４ }
