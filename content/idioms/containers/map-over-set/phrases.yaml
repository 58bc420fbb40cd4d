- id: total
  holes: { members: 'set[int]' }
  code:
    python: sum(abs(x) for x in members)
    clojure: (transduce (map abs) + members)
    scala: members.iterator.map(_.abs).sum
    go: |
      total := 0
      for x := range members { total += max(x, -x) }
      => total
  differs:
    - { in: scala, cause: integer-overflow, when: the total does not fit in 32 bits }
  exact:
    scala: members.iterator.map(_.toLong.abs).sum
