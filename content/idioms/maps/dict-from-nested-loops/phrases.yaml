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
    java: |
      var owners = new HashMap<Integer, String>();
      groups.forEach((k, xs) -> xs.forEach(x -> owners.put(x, k)));
      => owners
    typescript: |
      new Map(
        [...groups].flatMap(([k, xs]) => xs.map((x) => [x, k] as const)),
      )
    rust: |
      use std::collections::HashMap;
      groups.iter()
          .flat_map(|(k, xs)| xs.iter().map(move |x| (x, k)))
          .collect::<HashMap<_, _>>()
    ruby: |
      teams.each_with_object({}) do |(team, members), result|
        members.each do |member| … result[login] = team …
  differs:
    - { in: clojure, cause: map-order, when: an item is in two groups of a map with more than eight keys }
    - { in: scala, cause: map-order, when: an item is in two groups of a map with more than four keys }
    - { in: go, cause: map-order, when: an item is in two groups }
    - { in: [java, rust], cause: map-order, when: an item is in two groups of a HashMap }
