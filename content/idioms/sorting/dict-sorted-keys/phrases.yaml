- id: keys
  label: The keys
  holes: { d: ['map[int, int]', 'map[str, int]'] }
  code:
    python: sorted(d.keys())
    clojure: (sort (keys d))
    scala: d.keys.toList.sorted
    go: |
      import "maps"
      import "slices"
      slices.Sorted(maps.Keys(d))
    java: d.keySet().stream().sorted().toList()
    typescript: |
      [...d.keys()].sort((a, b) => (a < b ? -1 : 1))
    rust: |
      let mut keys: Vec<_> = d.keys().collect();
      keys.sort();
      => keys
  differs:
    - { in: [clojure, scala], cause: utf16-units, when: an emoji is compared with a character such as the wide ４ }
    - { in: [java, typescript], cause: utf16-units, when: an emoji is compared with a character such as the wide ４ }

- id: loop
  label: Loop over the entries
  code:
    python: 'for year, mm in sorted(rainfall.items()): …'
    clojure: (doseq [[year mm] (sort-by key rainfall)] …)
    scala: for (year, mm) <- rainfall.toList.sortBy(_(0)) do …
    go: for _, year := range slices.Sorted(maps.Keys(rainfall)) { … }
    java: new TreeMap<>(rainfall).forEach((year, mm) -> …);
    typescript: |
      const byYear = [...rainfall].sort(([a], [b]) => a - b);
      for (const [year, mm] of byYear) …
    rust: |
      let rainfall = BTreeMap::from(…);
      for (year, mm) in &rainfall { … }
    ruby: rainfall.sort.each { |year, mm| … }
