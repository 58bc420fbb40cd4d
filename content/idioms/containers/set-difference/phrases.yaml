- id: difference
  label: In the first only
  holes: { a: 'set[int]', b: 'set[int]' }
  code:
    python: a - b
    clojure: |
      (require '[clojure.set :as set])
      (set/difference a b)
    scala: a.diff(b)
    go: |
      import "maps"
      rest := maps.Clone(a)
      for x := range b { delete(rest, x) }
      => rest
    java: |
      var only = new HashSet<>(a);
      only.removeAll(b);
      => only
    typescript: a.difference(b)
    rust: |
      &a - &b
    ruby: expected - received

- id: symmetric
  label: In one but not both
  holes: { a: 'set[int]', b: 'set[int]' }
  code:
    python: a ^ b
    clojure: |
      (require '[clojure.set :as set])
      (set/union (set/difference a b) (set/difference b a))
    scala: a.diff(b) | b.diff(a)
    go: |
      import "maps"
      unshared := maps.Clone(a)
      for x := range b {
        if a[x] { delete(unshared, x) } else { unshared[x] = true }
      }
      => unshared
    java: |
      var either = new HashSet<>(a);
      for (var x : b) if (!either.add(x)) either.remove(x);
      => either
    typescript: a.symmetricDifference(b)
    rust: |
      &a ^ &b
    ruby: expected ^ received
