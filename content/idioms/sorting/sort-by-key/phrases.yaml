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
    java: |
      people.stream()
          .sorted(Comparator.comparingInt(Person::age))
          .toList()
    typescript: people.toSorted((a, b) => a.age - b.age)
    rust: |
      let mut sorted = people.clone();
      sorted.sort_by_key(|p| p.age);
      => sorted
    ruby: seats.sort_by.with_index { |seat, i| [seat % 2, i] }
    common-lisp: |
      (stable-sort seats #'< :key (lambda (seat) (mod seat 2)))
    elixir: Enum.sort_by(&rem(&1, 2))
    fsharp: seats |> List.sortBy (fun seat -> seat % 2)
    haskell: sortOn (`mod` 2) [1 .. 13]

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
    java: |
      people.sort(Comparator.comparingInt(Person::age));
      => people
    typescript: |
      people.sort((a, b) => a.age - b.age);
      => people
    rust: |
      people.sort_by_key(|p| p.age);
      => people
