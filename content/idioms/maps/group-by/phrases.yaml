- id: by-field
  label: By a field
  holes: { people: 'list[Person{name: str, city: str}]' }
  code:
    python: |
      from collections import defaultdict
      groups = defaultdict(list)
      for p in people:
          groups[p.city].append(p)
      => groups
    clojure: (group-by :city people)
    scala: people.groupBy(_.city)
    go: |
      groups := map[string][]Person{}
      for _, p := range people {
        groups[p.City] = append(groups[p.City], p)
      }
      => groups

- id: by-length
  label: By a computed key
  holes: { words: 'list[str]' }
  code:
    python: |
      from collections import defaultdict
      groups = defaultdict(list)
      for w in words:
          groups[len(w)].append(w)
      => groups
    clojure: (group-by count words)
    scala: words.groupBy(_.length)
    go: |
      groups := map[int][]string{}
      for _, w := range words {
        groups[len(w)] = append(groups[len(w)], w)
      }
      => groups
  differs:
    - { in: [clojure, scala], cause: utf16-units, when: 'a word has a character beyond U+FFFF, such as an emoji' }
    - { in: go, cause: utf8-bytes, when: a word has a character outside ASCII }
  exact:
    clojure: '(group-by #(.codePointCount % 0 (count %)) words)'
    scala: words.groupBy(w => w.codePointCount(0, w.length))
    go: |
      import "unicode/utf8"
      groups := map[int][]string{}
      for _, w := range words {
        n := utf8.RuneCountInString(w)
        groups[n] = append(groups[n], w)
      }
      => groups
