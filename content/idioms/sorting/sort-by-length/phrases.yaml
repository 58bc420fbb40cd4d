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
    java: lists.stream().sorted(Comparator.comparingInt(List::size)).toList()
    typescript: lists.toSorted((a, b) => a.length - b.length)
    rust: |
      lists.sort_by_key(Vec::len);
      => lists
    ruby: lists.sort_by.with_index { |list, i| [list.size, i] }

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
    java: |
      words.stream()
          .sorted(Comparator.comparingInt(String::length))
          .toList()
    typescript: words.toSorted((a, b) => a.length - b.length)
    rust: |
      words.sort_by_key(String::len);
      => words
  differs:
    - { in: [clojure, scala], cause: utf16-units }
    - { in: go, cause: utf8-bytes }
    - { in: [java, typescript], cause: utf16-units }
    - { in: rust, cause: utf8-bytes }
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
    typescript: words.toSorted((a, b) => [...a].length - [...b].length)
    rust: |
      words.sort_by_key(|word| word.chars().count());
      => words
