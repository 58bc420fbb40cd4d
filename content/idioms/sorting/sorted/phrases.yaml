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
    java: xs.stream().sorted().toList()
    typescript: |
      xs.toSorted((a, b) => (a < b ? -1 : a > b ? 1 : 0))
    rust: |
      let mut sorted = xs.clone();
      sorted.sort_by(|a, b| a.partial_cmp(b).unwrap());
      => sorted
    ruby: waits.sort
    common-lisp: |
      (sort (copy-list waits) #'<)
  differs:
    - { in: [clojure, scala], cause: utf16-units, when: an emoji is compared with a character such as the wide ４ }
    - { in: [java, typescript], cause: utf16-units, when: an emoji is compared with a character such as the wide ４ }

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
    java: |
      Collections.sort(xs);
      => xs
    typescript: |
      xs.sort((a, b) => (a < b ? -1 : a > b ? 1 : 0));
      => xs
    rust: |
      xs.sort();
      => xs
    ruby: waits.sort!
  differs:
    - { in: [clojure, scala], cause: utf16-units, when: an emoji is compared with a character such as the wide ４ }
    - { in: [java, typescript], cause: utf16-units, when: an emoji is compared with a character such as the wide ４ }
