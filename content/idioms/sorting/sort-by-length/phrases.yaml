- id: lists
  label: Lists
  holes: { lists: 'list[list[int]]' }
  code:
    python: sorted(lists, key=len)
    clojure: (sort-by count lists)
    scala: lists.sortBy(_.length)
    go: |
      import "cmp"
      import "slices"
      slices.SortedStableFunc(slices.Values(lists), func(a, b []int) int {
        return cmp.Compare(len(a), len(b))
      })

- id: words
  label: Words
  holes: { words: 'list[str]' }
  code:
    python: sorted(words, key=len)
    clojure: (sort-by count words)
    scala: words.sortBy(_.length)
    go: |
      import "cmp"
      import "slices"
      byLen := func(a, b string) int {
        return cmp.Compare(len(a), len(b))
      }
      sorted := slices.SortedStableFunc(slices.Values(words), byLen)
      => sorted
  differs:
    - { in: [clojure, scala], cause: utf16-units }
    - { in: go, cause: utf8-bytes }
  exact:
    clojure: |
      (sort-by #(.codePointCount % 0 (count %)) words)
    scala: words.sortBy(w => w.codePointCount(0, w.length))
    go: |
      import "cmp"
      import "slices"
      byLen := func(a, b string) int {
        return cmp.Compare(len([]rune(a)), len([]rune(b)))
      }
      sorted := slices.SortedStableFunc(slices.Values(words), byLen)
      => sorted
