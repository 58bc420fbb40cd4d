- id: by-value
  holes: { d: 'map[str, int]', limit: int }
  code:
    python: '{k: v for k, v in d.items() if v > limit}'
    clojure: '(into {} (filter #(> (val %) limit)) d)'
    scala: d.filter((_, v) => v > limit)
    go: |
      kept := map[string]int{}
      for k, v := range d {
        if v > limit { kept[k] = v }
      }
      => kept
    java: |
      d.entrySet().stream()
          .filter(e -> e.getValue() > limit)
          .collect(Collectors.toMap(
              Map.Entry::getKey, Map.Entry::getValue))
    typescript: new Map([...d].filter(([, v]) => v > limit))
    rust: |
      d.retain(|_, v| *v > limit);
      => d
    ruby: balances.reject { |_, amount| amount.zero? }
