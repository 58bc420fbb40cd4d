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
    java: members.stream().mapToInt(Math::abs).sum()
    typescript: members.values().reduce((sum, x) => sum + Math.abs(x), 0)
    rust: members.iter().map(|x| x.abs()).sum::<i64>()
    ruby: offsets.sum(&:abs)
  differs:
    - { in: scala, cause: integer-overflow, when: the total does not fit in 32 bits }
    - { in: [java], cause: integer-overflow, when: the total does not fit in 32 bits }
  exact:
    scala: members.iterator.map(_.toLong.abs).sum
    java: members.stream().mapToLong(Math::abs).sum()
