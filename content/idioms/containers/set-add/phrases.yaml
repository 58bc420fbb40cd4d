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
    java: |
      members.add(x);
      => members
    typescript: |
      members.add(x);
      => members
    rust: |
      members.insert(x);
      => members
    ruby: open_ports << 80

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
    java: |
      members.remove(x);
      => members
    typescript: |
      members.delete(x);
      => members
    rust: |
      members.remove(&x);
      => members
    ruby: open_ports.delete(8080)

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
    java: |
      if (!members.remove(x)) throw new NoSuchElementException();
      => members
    typescript: |
      if (!members.delete(x)) throw new Error(`not a member: ${x}`);
      => members
    rust: |
      assert!(members.remove(&x), "not a member: {x}");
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
    java: |
      members.addAll(xs);
      => members
    typescript: |
      for (const x of xs) members.add(x);
      => members
    rust: |
      members.extend(xs);
      => members
    ruby: open_ports.merge([80, 443])
