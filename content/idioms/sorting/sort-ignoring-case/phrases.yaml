- id: lower
  label: By the lower-case form
  holes: { words: 'list[str]' }
  code:
    python: sorted(words, key=str.lower)
    clojure: |
      (require '[clojure.string :as str])
      (sort-by str/lower-case words)
    scala: words.sortBy(_.toLowerCase)
    go: |
      import "cmp"
      import "slices"
      import "strings"
      anyCase := func(a, b string) int {
        return cmp.Compare(strings.ToLower(a), strings.ToLower(b))
      }
      sorted := slices.SortedStableFunc(slices.Values(words), anyCase)
      => sorted
  differs:
    - { in: [clojure, scala], cause: utf16-units, when: an emoji is compared with a character such as the wide ４ }
    - { in: go, cause: case-mapping, when: a word has İ or a final Σ }

- id: casefold
  label: With case folding
  holes: { words: 'list[str]' }
  code:
    python: sorted(words, key=str.casefold)
    clojure: (sort String/CASE_INSENSITIVE_ORDER words)
    scala: words.sortBy(_.toLowerCase)
    go: |
      import "cmp"
      import "slices"
      import "strings"
      anyCase := func(a, b string) int {
        return cmp.Compare(strings.ToLower(a), strings.ToLower(b))
      }
      sorted := slices.SortedStableFunc(slices.Values(words), anyCase)
      => sorted
  differs:
    - { in: [clojure, scala, go], cause: case-mapping, when: 'a word has a letter with special case rules, such as ß or ﬁ' }
    - { in: scala, cause: utf16-units, when: an emoji is compared with a character such as the wide ４ }
