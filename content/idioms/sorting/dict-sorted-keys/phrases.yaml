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
  differs:
    - { in: [clojure, scala], cause: utf16-units, when: an emoji is compared with a character such as the wide ４ }

- id: loop
  label: Loop over the entries
  code:
    python: 'for year, mm in sorted(rainfall.items()): …'
    clojure: (doseq [[year mm] (sort-by key rainfall)] …)
    scala: for (year, mm) <- rainfall.toList.sortBy(_(0)) do …
    go: for _, year := range slices.Sorted(maps.Keys(rainfall)) { … }
