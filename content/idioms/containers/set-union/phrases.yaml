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
