- id: delegate
  code:
    python: |
      for person in …:
          yield from staff(person)
    clojure: (lazy-seq (cons boss (mapcat staff (reports boss))))
    scala: Iterator(boss) ++ team.iterator.flatMap(staff)
    go: |
      for name := range staff(person) {
        if !yield(name) { return }
      }
