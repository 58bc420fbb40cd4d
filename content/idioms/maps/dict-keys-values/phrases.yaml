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
    java: List.copyOf(d.keySet())
    typescript: |
      [...d.keys()]
    rust: d.keys().collect::<Vec<_>>()
    ruby: ages.keys
  differs:
    - { in: clojure, cause: map-order, when: the map has more than eight keys }
    - { in: scala, cause: map-order, when: the map has more than four keys }
    - { in: go, cause: map-order, when: the map has more than one key }
    - { in: clojure, cause: nil-for-empty, when: the map is empty }
    - { in: [java, rust], cause: map-order, when: the map is a HashMap with more than one key }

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
    java: List.copyOf(d.values())
    typescript: |
      [...d.values()]
    rust: d.values().collect::<Vec<_>>()
    ruby: ages.values
  differs:
    - { in: clojure, cause: map-order, when: the map has more than eight keys }
    - { in: scala, cause: map-order, when: the map has more than four keys }
    - { in: go, cause: map-order, when: the map has more than one key }
    - { in: clojure, cause: nil-for-empty, when: the map is empty }
    - { in: [java, rust], cause: map-order, when: the map is a HashMap with more than one key }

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
    java: d.keySet().stream().sorted().toList()
    typescript: |
      [...d.keys()].sort((a, b) => (a < b ? -1 : 1))
    rust: |
      let mut sorted: Vec<_> = d.keys().collect();
      sorted.sort();
      => sorted
    ruby: ages.keys.sort
  differs:
    - { in: [clojure, scala], cause: utf16-units, when: an emoji is compared with a character such as the wide ４ }
    - { in: [java, typescript], cause: utf16-units, when: an emoji is compared with a character such as the wide ４ }
