- id: values
  label: Plain values
  holes: { xs: ['list[int]', 'list[str]'] }
  code:
    python: sorted(xs, reverse=True)
    clojure: |
      (sort #(compare %2 %1) xs)
    scala: xs.sorted.reverse
    go: |
      import "slices"
      sorted := slices.Sorted(slices.Values(xs))
      slices.Reverse(sorted)
      => sorted
  differs:
    - { in: [clojure, scala], cause: utf16-units, when: an emoji is compared with a character such as the wide ４ }

- id: by-field
  label: By a field
  holes: { people: 'list[Person{name: str, age: int}]' }
  code:
    python: 'sorted(people, key=lambda p: p.age, reverse=True)'
    clojure: (sort-by :age > people)
    scala: people.sortBy(-_.age)
    go: |
      import "cmp"
      import "slices"
      older := func(a, b Person) int { return cmp.Compare(b.Age, a.Age) }
      sorted := slices.SortedStableFunc(slices.Values(people), older)
      => sorted

- id: longest-first
  label: Longest text first
  holes: { words: 'list[str]' }
  code:
    python: sorted(words, key=len, reverse=True)
    clojure: (sort-by count > words)
    scala: words.sortBy(-_.length)
    go: |
      import "slices"
      longer := func(a, b string) int { return len(b) - len(a) }
      sorted := slices.SortedStableFunc(slices.Values(words), longer)
      => sorted
  differs:
    - { in: [clojure, scala], cause: utf16-units }
    - { in: go, cause: utf8-bytes }
  exact:
    clojure: |
      (sort-by #(.codePointCount % 0 (count %)) > words)
    scala: words.sortBy(w => -w.codePointCount(0, w.length))
    go: |
      import "slices"
      import "unicode/utf8"
      longer := func(a, b string) int {
        return utf8.RuneCountInString(b) - utf8.RuneCountInString(a)
      }
      sorted := slices.SortedStableFunc(slices.Values(words), longer)
      => sorted
