- id: from-list
  label: Build from a list
  holes: { xs: 'list[str]' }
  code:
    python: set(xs)
    clojure: (set xs)
    scala: xs.toSet
    go: |
      members := map[string]bool{}
      for _, x := range xs { members[x] = true }
      => members

- id: member
  label: Test membership
  holes: { members: ['set[str]', 'set[int]'], x: [str, int] }
  code:
    python: x in members
    clojure: (contains? members x)
    scala: members.contains(x)
    go: members[x]

- id: literal
  label: Write out the members
  holes: { a: str, b: str }
  code:
    python: '{a, b}'
    clojure: (hash-set a b)
    scala: Set(a, b)
    go: 'map[string]bool{a: true, b: true}'
