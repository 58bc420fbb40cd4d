- id: ordered-map
  label: A map that keeps the order
  code:
    python: |
      grams = {element: 0 for element in elements}
    clojure: |
      (apply array-map (interleave elements (repeat 0)))
    scala: |
      elements.map(_ -> 0).to(VectorMap)
    go: |
      if _, seen := grams[element]; !seen {
        order = append(order, element)
      }
      grams[element] = 0
    java: |
      var grams = new LinkedHashMap<String, Integer>();
    typescript: |
      new Map(elements.map((element) => [element, 0]))
    rust: |
      let grams: IndexMap<_, _> = ….collect();
    ruby: |
      grams = elements.to_h { [it, 0] }

- id: keys-in-order
  label: The keys of an ordinary map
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
