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
    java: people.stream().map(Person::city).collect(Collectors.toSet())
    typescript: new Set(people.map((p) => p.city))
    rust: |
      use std::collections::HashSet;
      people.iter().map(|p| &p.city).collect::<HashSet<_>>()
    ruby: statuses.to_set { … }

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
    java: xs.stream().map(x -> x / 100).collect(Collectors.toSet())
    typescript: new Set(xs.map((x) => Math.floor(x / 100)))
    rust: |
      use std::collections::HashSet;
      xs.iter().map(|x| x / 100).collect::<HashSet<_>>()
    ruby: statuses.to_set { it / 100 }
  differs:
    - { in: [clojure, scala, go], cause: truncating-division, when: an item is negative and not a multiple of 100 }
    - { in: [java, rust], cause: truncating-division, when: an item is negative and not a multiple of 100 }
  exact:
    clojure: |
      (require '[clojure.math :as math])
      (into #{} (map #(math/floor-div % 100)) xs)
    scala: xs.map(Math.floorDiv(_, 100)).toSet
    java: |
      xs.stream()
          .map(x -> Math.floorDiv(x, 100))
          .collect(Collectors.toSet())
    rust: |
      use std::collections::HashSet;
      xs.iter().map(|x| x.div_euclid(100)).collect::<HashSet<_>>()
