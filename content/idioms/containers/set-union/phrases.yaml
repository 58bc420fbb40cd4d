- id: union
  label: In either
  holes: { a: 'set[int]', b: 'set[int]' }
  code:
    python: a | b
    clojure: |
      (require '[clojure.set :as set])
      (set/union a b)
    scala: a | b
    go: |
      import "maps"
      either := maps.Clone(a)
      maps.Copy(either, b)
      => either
    java: |
      var either = new HashSet<>(a);
      either.addAll(b);
      => either
    typescript: a.union(b)
    rust: |
      &a | &b
    ruby: ann_free | bo_free

- id: intersection
  label: In both
  holes: { a: 'set[int]', b: 'set[int]' }
  code:
    python: a & b
    clojure: |
      (require '[clojure.set :as set])
      (set/intersection a b)
    scala: a & b
    go: |
      both := map[int]bool{}
      for x := range a {
        if b[x] { both[x] = true }
      }
      => both
    java: |
      var both = new HashSet<>(a);
      both.retainAll(b);
      => both
    typescript: a.intersection(b)
    rust: |
      &a & &b
    ruby: ann_free & bo_free
