- id: pick
  label: Only these keys
  holes: { d: 'map[str, int]', ks: 'list[str]' }
  code:
    python: '{k: d[k] for k in ks if k in d}'
    clojure: (select-keys d ks)
    scala: d.view.filterKeys(ks.toSet).toMap
    go: |
      picked := map[string]int{}
      for _, k := range ks {
        if v, ok := d[k]; ok { picked[k] = v }
      }
      => picked
    java: |
      var picked = new HashMap<>(d);
      picked.keySet().retainAll(ks);
      => picked
    typescript: new Map([...d].filter(([k]) => ks.includes(k)))
    rust: |
      d.retain(|k, _| ks.contains(k));
      => d
    ruby: user.slice(:name, :city, :bio)
    elixir: Map.take(user, ["name", "city", "bio"])

- id: omit
  label: All but these keys
  holes: { d: 'map[str, int]', ks: 'list[str]' }
  code:
    python: '{k: v for k, v in d.items() if k not in ks}'
    clojure: (apply dissoc d ks)
    scala: d -- ks
    go: |
      import "maps"
      rest := maps.Clone(d)
      for _, k := range ks { delete(rest, k) }
      => rest
    java: |
      var rest = new HashMap<>(d);
      ks.forEach(rest::remove);
      => rest
    typescript: new Map([...d].filter(([k]) => !ks.includes(k)))
    rust: |
      d.retain(|k, _| !ks.contains(k));
      => d
