- id: max
  label: Highest by a field
  holes: { people: 'list[Person{name: str, age: int}]' }
  code:
    python: 'max(people, key=lambda p: p.age)'
    clojure: (apply max-key :age people)
    scala: people.maxBy(_.age)
    go: |
      import "cmp"
      import "slices"
      slices.MaxFunc(people, func(a, b Person) int {
        return cmp.Compare(a.Age, b.Age)
      })
  differs:
    - { in: clojure, cause: ties, when: several share the highest age }
  exact:
    clojure: (apply max-key :age (reverse people))

- id: min
  label: Lowest by a field
  holes: { people: 'list[Person{name: str, age: int}]' }
  code:
    python: 'min(people, key=lambda p: p.age)'
    clojure: (apply min-key :age people)
    scala: people.minBy(_.age)
    go: |
      import "cmp"
      import "slices"
      slices.MinFunc(people, func(a, b Person) int {
        return cmp.Compare(a.Age, b.Age)
      })
  differs:
    - { in: clojure, cause: ties, when: several share the lowest age }
  exact:
    clojure: (apply min-key :age (reverse people))

- id: longest
  label: The longest text
  holes: { words: 'list[str]' }
  code:
    python: max(words, key=len)
    clojure: (apply max-key count (reverse words))
    scala: words.maxBy(_.length)
    go: |
      import "cmp"
      import "slices"
      slices.MaxFunc(words, func(a, b string) int {
        return cmp.Compare(len(a), len(b))
      })
  differs:
    - { in: [clojure, scala], cause: utf16-units }
    - { in: go, cause: utf8-bytes }
  exact:
    clojure: |
      (apply max-key #(.codePointCount % 0 (count %)) (reverse words))
    scala: words.maxBy(w => w.codePointCount(0, w.length))
    go: |
      import "cmp"
      import "slices"
      slices.MaxFunc(words, func(a, b string) int {
        return cmp.Compare(len([]rune(a)), len([]rune(b)))
      })

- id: best-key
  label: The key with the largest value
  holes: { d: 'map[str, int]' }
  code:
    python: max(d, key=d.get)
    clojure: (key (apply max-key val d))
    scala: d.keys.maxBy(d)
    go: |
      import "cmp"
      import "maps"
      import "slices"
      slices.MaxFunc(slices.Sorted(maps.Keys(d)), func(a, b string) int {
        return cmp.Compare(d[a], d[b])
      })
  differs:
    - { in: [clojure, go], cause: ties, when: several keys share the largest value }
    - { in: scala, cause: ties, when: several keys share the largest value in a map of more than four }
