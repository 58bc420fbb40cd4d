- id: add
  label: Add a member
  holes: { members: 'set[int]', x: int }
  code:
    python: |
      members.add(x)
      => members
    clojure: (conj members x)
    scala: members + x
    go: |
      members[x] = true
      => members

- id: discard
  label: Remove one if it is there
  holes: { members: 'set[int]', x: int }
  code:
    python: |
      members.discard(x)
      => members
    clojure: (disj members x)
    scala: members - x
    go: |
      delete(members, x)
      => members

- id: remove
  label: Remove one that must be there
  holes: { members: 'set[int]', x: int }
  code:
    python: |
      members.remove(x)
      => members
    clojure: (disj members x)
    scala: members - x
    go: |
      delete(members, x)
      => members
  differs:
    - { in: [clojure, scala, go], cause: quiet-failure, when: x is not a member }

- id: add-all
  label: Add several
  holes: { members: 'set[int]', xs: 'list[int]' }
  code:
    python: |
      members.update(xs)
      => members
    clojure: (into members xs)
    scala: members ++ xs
    go: |
      for _, x := range xs { members[x] = true }
      => members
