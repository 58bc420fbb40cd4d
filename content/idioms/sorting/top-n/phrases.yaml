- id: largest
  label: The largest
  holes: { xs: 'list[int]', n: int }
  usize: [n]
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
    java: xs.stream().sorted(Comparator.reverseOrder()).limit(n).toList()
    typescript: xs.toSorted((a, b) => b - a).slice(0, n)
    rust: |
      xs.sort_by(|a, b| b.cmp(a));
      xs.truncate(n);
      => xs
    ruby: scores.max(3)
  differs:
    - { in: go, cause: negative-count, holes: n, when: n is negative }
    - { in: [java, typescript], cause: negative-count, holes: [n], when: n is negative }

- id: smallest
  label: The smallest
  holes: { xs: 'list[int]', n: int }
  usize: [n]
  code:
    python: |
      import heapq
      heapq.nsmallest(n, xs)
    clojure: (take n (sort xs))
    scala: xs.sorted.take(n)
    go: |
      import "slices"
      slices.Sorted(slices.Values(xs))[:min(n, len(xs))]
    java: xs.stream().sorted().limit(n).toList()
    typescript: xs.toSorted((a, b) => a - b).slice(0, n)
    rust: |
      xs.sort();
      xs.truncate(n);
      => xs
  differs:
    - { in: go, cause: negative-count, holes: n, when: n is negative }
    - { in: [java, typescript], cause: negative-count, holes: [n], when: n is negative }

- id: by-field
  label: The largest by a field
  holes: { people: 'list[Person{name: str, age: int}]', n: int }
  usize: [n]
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
    java: |
      people.stream()
          .sorted(Comparator.comparingInt(Person::age).reversed())
          .limit(n)
          .toList()
    typescript: people.toSorted((a, b) => b.age - a.age).slice(0, n)
    rust: |
      use std::cmp::Reverse;
      people.sort_by_key(|p| Reverse(p.age));
      people.truncate(n);
      => people
  differs:
    - { in: go, cause: negative-count, holes: n, when: n is negative }
    - { in: [java, typescript], cause: negative-count, holes: [n], when: n is negative }
