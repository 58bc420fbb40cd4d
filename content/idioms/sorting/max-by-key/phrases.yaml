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
    java: Collections.max(people, Comparator.comparingInt(Person::age))
    typescript: |
      people.reduce((a, b) => (b.age > a.age ? b : a))
    rust: people.iter().max_by_key(|p| p.age)
    ruby: towns.max_by(&:size)
  differs:
    - { in: clojure, cause: ties, when: several share the highest age }
    - { in: rust, cause: quiet-failure, when: the list is empty }
    - { in: rust, cause: ties, when: several share the highest age }
  exact:
    clojure: (apply max-key :age (reverse people))
    rust: people.iter().rev().max_by_key(|p| p.age).expect("no people")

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
    java: Collections.min(people, Comparator.comparingInt(Person::age))
    typescript: |
      people.reduce((a, b) => (b.age < a.age ? b : a))
    rust: people.iter().min_by_key(|p| p.age)
    ruby: towns.min_by(&:size)
  differs:
    - { in: clojure, cause: ties, when: several share the lowest age }
    - { in: rust, cause: quiet-failure, when: the list is empty }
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
    java: Collections.max(words, Comparator.comparingInt(String::length))
    typescript: |
      words.reduce((a, b) => (b.length > a.length ? b : a))
    rust: words.iter().rev().max_by_key(|word| word.len())
  differs:
    - { in: [clojure, scala], cause: utf16-units }
    - { in: go, cause: utf8-bytes }
    - { in: [java, typescript], cause: utf16-units }
    - { in: rust, cause: quiet-failure, when: the list is empty }
    - { in: rust, cause: utf8-bytes }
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
    rust: |
      words
          .iter()
          .rev()
          .max_by_key(|word| word.chars().count())
          .expect("no words")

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
    java: Collections.max(d.keySet(), Comparator.comparing(d::get))
    typescript: |
      [...d].reduce((a, b) => (b[1] > a[1] ? b : a))[0]
    rust: d.keys().max_by_key(|&key| (d[key], key))
  differs:
    - { in: [clojure, go], cause: ties, when: several keys share the largest value }
    - { in: scala, cause: ties, when: several keys share the largest value in a map of more than four }
    - { in: rust, cause: quiet-failure, when: the map is empty }
    - { in: [java, rust], cause: ties, when: several keys share the largest value }
