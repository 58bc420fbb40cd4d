- id: invert
  holes: { d: 'map[str, int]' }
  code:
    python: '{v: k for k, v in d.items()}'
    clojure: |
      (require '[clojure.set :as set])
      (set/map-invert d)
    scala: d.map(_.swap)
    go: |
      inverse := make(map[int]string, len(d))
      for k, v := range d { inverse[v] = k }
      => inverse
    java: |
      var inverse = new HashMap<Integer, String>();
      d.forEach((k, v) -> inverse.put(v, k));
      => inverse
    typescript: new Map([...d].map(([k, v]) => [v, k]))
    rust: |
      use std::collections::HashMap;
      d.into_iter().map(|(k, v)| (v, k)).collect::<HashMap<_, _>>()
    ruby: codes.invert
  differs:
    - { in: clojure, cause: map-order, when: two keys share a value in a map of more than eight }
    - { in: scala, cause: map-order, when: two keys share a value in a map of more than four }
    - { in: go, cause: map-order, when: two keys share a value }
    - { in: [java, rust], cause: map-order, when: two keys of a HashMap share a value }
