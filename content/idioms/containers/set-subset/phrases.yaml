- id: subset
  label: Subset
  holes: { a: 'set[int]', b: 'set[int]' }
  code:
    python: a <= b
    clojure: |
      (require '[clojure.set :as set])
      (set/subset? a b)
    scala: a.subsetOf(b)
    go: |
      subset := true
      for x := range a {
        if !b[x] { subset = false }
      }
      => subset
    java: b.containsAll(a)
    typescript: a.isSubsetOf(b)
    rust: a.is_subset(&b)
    ruby: Set["read", "admin"] <= granted

- id: disjoint
  label: No overlap
  holes: { members: 'set[int]', xs: 'list[int]' }
  code:
    python: members.isdisjoint(xs)
    clojure: (not-any? members xs)
    scala: '!xs.exists(members)'
    go: |
      import "slices"
      !slices.ContainsFunc(xs, func(x int) bool { return members[x] })
    java: Collections.disjoint(members, xs)
    typescript: members.isDisjointFrom(new Set(xs))
    rust: |
      !xs.iter().any(|x| members.contains(x))
    ruby: granted.disjoint?(%w[admin billing])
