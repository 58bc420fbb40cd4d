- id: largest
  label: The largest
  holes: { xs: 'list[int]', n: int }
  code:
    python: |
      import heapq
      heapq.nlargest(n, xs)
    clojure: (take n (sort > xs))
    scala: xs.sorted(using Ordering[Int].reverse).take(n)
    go: |
      import "slices"
      top := slices.Sorted(slices.Values(xs))
      slices.Reverse(top)
      top = top[:min(n, len(top))]
      => top
  differs:
    - { in: go, cause: negative-count, holes: n, when: n is negative }

- id: smallest
  label: The smallest
  holes: { xs: 'list[int]', n: int }
  code:
    python: |
      import heapq
      heapq.nsmallest(n, xs)
    clojure: (take n (sort xs))
    scala: xs.sorted.take(n)
    go: |
      import "slices"
      slices.Sorted(slices.Values(xs))[:min(n, len(xs))]
  differs:
    - { in: go, cause: negative-count, holes: n, when: n is negative }

- id: by-field
  label: The largest by a field
  holes: { people: 'list[Person{name: str, age: int}]', n: int }
  code:
    python: |
      import heapq
      heapq.nlargest(n, people, key=lambda p: p.age)
    clojure: (take n (sort-by :age > people))
    scala: people.sortBy(-_.age).take(n)
    go: |
      import "cmp"
      import "slices"
      older := func(a, b Person) int { return cmp.Compare(b.Age, a.Age) }
      top := slices.SortedStableFunc(slices.Values(people), older)
      top = top[:min(n, len(top))]
      => top
  differs:
    - { in: go, cause: negative-count, holes: n, when: n is negative }
