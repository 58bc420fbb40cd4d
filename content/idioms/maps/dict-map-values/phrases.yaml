- id: map-values
  holes: { d: 'map[str, int]' }
  code:
    python: '{k: v + 1 for k, v in d.items()}'
    clojure: (update-vals d inc)
    scala: d.view.mapValues(_ + 1).toMap
    go: |
      raised := make(map[string]int, len(d))
      for k, v := range d { raised[k] = v + 1 }
      => raised
    java: |
      d.entrySet().stream().collect(
          Collectors.toMap(Map.Entry::getKey, e -> e.getValue() + 1))
    typescript: new Map([...d].map(([k, v]) => [k, v + 1]))
    rust: |
      use std::collections::HashMap;
      d.iter().map(|(k, v)| (k, v + 1)).collect::<HashMap<_, _>>()
    ruby: raw.transform_values(&:split)
