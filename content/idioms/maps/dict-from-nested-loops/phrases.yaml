- id: owner-of
  holes: { groups: 'map[str, list[int]]' }
  code:
    python: '{x: k for k, xs in groups.items() for x in xs}'
    clojure: (into {} (for [[k xs] groups, x xs] [x k]))
    scala: for (k, xs) <- groups; x <- xs yield x -> k
    go: |
      groupOf := map[int]string{}
      for k, xs := range groups {
        for _, x := range xs { groupOf[x] = k }
      }
      => groupOf
  differs:
    - { in: clojure, cause: map-order, when: an item is in two groups of a map with more than eight keys }
    - { in: scala, cause: map-order, when: an item is in two groups of a map with more than four keys }
    - { in: go, cause: map-order, when: an item is in two groups }
