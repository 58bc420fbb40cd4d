- id: by-field
  label: As a new list
  holes: { people: 'list[Person{name: str, age: int}]' }
  code:
    python: 'sorted(people, key=lambda p: p.age)'
    clojure: (sort-by :age people)
    scala: people.sortBy(_.age)
    go: |
      import "cmp"
      import "slices"
      byAge := func(a, b Person) int { return cmp.Compare(a.Age, b.Age) }
      sorted := slices.SortedStableFunc(slices.Values(people), byAge)
      => sorted

- id: in-place
  label: In place
  holes: { people: 'list[Person{name: str, age: int}]' }
  code:
    python: |
      people.sort(key=lambda p: p.age)
      => people
    clojure: (vec (sort-by :age people))
    scala: people.sortBy(_.age)
    go: |
      import "cmp"
      import "slices"
      slices.SortStableFunc(people, func(a, b Person) int {
        return cmp.Compare(a.Age, b.Age)
      })
      => people
