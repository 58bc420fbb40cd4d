- id: comparator
  holes: { people: 'list[Person{name: str, age: int}]' }
  code:
    python: |
      from functools import cmp_to_key
      sorted(people, key=cmp_to_key(lambda a, b: a.age - b.age))
    clojure: (sort (fn [a b] (compare (:age a) (:age b))) people)
    scala: people.sortWith((a, b) => a.age < b.age)
    go: |
      import "cmp"
      import "slices"
      byAge := func(a, b Person) int { return cmp.Compare(a.Age, b.Age) }
      sorted := slices.SortedStableFunc(slices.Values(people), byAge)
      => sorted
    java: |
      people.stream()
          .sorted((a, b) -> Integer.compare(a.age(), b.age()))
          .toList()
    typescript: people.toSorted((a, b) => a.age - b.age)
    rust: |
      people.sort_by(|a, b| a.age.cmp(&b.age));
      => people
    ruby: sort { |a, b| b + a <=> a + b }
