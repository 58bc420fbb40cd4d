- id: distinct-field
  label: The values of a field
  holes: { people: 'list[Person{name: str, city: str}]' }
  code:
    python: '{p.city for p in people}'
    clojure: '(into #{} (map :city) people)'
    scala: people.map(_.city).toSet
    go: |
      cities := map[string]struct{}{}
      for _, p := range people { cities[p.City] = struct{}{} }
      => cities

- id: buckets
  label: The results of a calculation
  holes: { xs: 'list[int]' }
  code:
    python: '{x // 100 for x in xs}'
    clojure: '(into #{} (map #(quot % 100)) xs)'
    scala: xs.map(_ / 100).toSet
    go: |
      buckets := map[int]struct{}{}
      for _, x := range xs { buckets[x/100] = struct{}{} }
      => buckets
  differs:
    - { in: [clojure, scala, go], cause: truncating-division, when: an item is negative and not a multiple of 100 }
  exact:
    clojure: |
      (require '[clojure.math :as math])
      (into #{} (map #(math/floor-div % 100)) xs)
    scala: xs.map(Math.floorDiv(_, 100)).toSet
