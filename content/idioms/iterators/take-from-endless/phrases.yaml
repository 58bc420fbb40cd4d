- id: take
  label: From any endless sequence
  code:
    python: list(islice(olympics, 3))
    clojure: (take 3 olympics)
    scala: olympics.take(3).toList
    go: |
      for year := range olympics {
        if len(years) == 3 { break }
        years = append(years, year)
      }
    java: olympics.limit(3).toList()
    rust: olympics.take(3).collect::<Vec<_>>()
    typescript: olympics().take(3).toArray()
    ruby: olympics.first(3)
    elixir: olympics |> Enum.take(3)
    fsharp: olympics |> Seq.take 3 |> Seq.toList
    haskell: take 3 olympics

- id: count
  label: Counting in steps
  holes: { start: int, step: int, n: int(0..60) }
  usize: [n]
  code:
    python: |
      from itertools import count, islice
      list(islice(count(start, step), n))
    clojure: |
      (take n (iterate #(+ % step) start))
    scala: Iterator.from(start, step).take(n).toList
    go: |
      items := make([]int, n)
      for i := range items { items[i] = start + i*step }
      => items
    java: Stream.iterate(start, x -> x + step).limit(n).toList()
    rust: (0..).map(|i| start + i * step).take(n).collect::<Vec<_>>()
    typescript: |
      Array.from({ length: n }, (_, i) => start + i * step)
    ruby: Enumerator.produce(2028) { it + 4 }
  differs:
    - { in: scala, cause: integer-overflow, when: an item is beyond the 32 bits of an Int }
    - { in: java, cause: integer-overflow, when: an item is beyond the 32 bits of an int }
  exact:
    scala: Iterator.iterate(start.toLong)(_ + step).take(n).toList
    java: Stream.iterate((long) start, x -> x + step).limit(n).toList()
