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
