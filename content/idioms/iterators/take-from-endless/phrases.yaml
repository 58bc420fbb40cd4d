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

- id: count
  label: Counting in steps
  holes: { start: int, step: int, n: int(0..60) }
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
  differs:
    - { in: scala, cause: integer-overflow, when: an item is beyond the 32 bits of an Int }
  exact:
    scala: Iterator.iterate(start.toLong)(_ + step).take(n).toList
