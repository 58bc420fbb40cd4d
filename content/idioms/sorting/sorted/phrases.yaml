- id: copy
  label: As a new list
  holes: { xs: ['list[int]', 'list[float]', 'list[str]'] }
  code:
    python: sorted(xs)
    clojure: (sort xs)
    scala: xs.sorted
    go: |
      import "slices"
      slices.Sorted(slices.Values(xs))
  differs:
    - { in: [clojure, scala], cause: utf16-units, when: an emoji is compared with a character such as the wide ４ }

- id: in-place
  label: In place
  holes: { xs: ['vector[int]', 'vector[str]'] }
  code:
    python: |
      xs.sort()
      => xs
    clojure: (vec (sort xs))
    scala: xs.sorted
    go: |
      import "slices"
      slices.Sort(xs)
      => xs
  differs:
    - { in: [clojure, scala], cause: utf16-units, when: an emoji is compared with a character such as the wide ４ }
