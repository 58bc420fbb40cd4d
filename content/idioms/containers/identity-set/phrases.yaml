- id: by-identity
  code:
    python: seen = {id(order) for order in orders}
    clojure: (Collections/newSetFromMap (IdentityHashMap.))
    scala: Collections.newSetFromMap[Order](IdentityHashMap())
    go: seen := map[*Order]bool{}
    java: Collections.newSetFromMap(new IdentityHashMap<>())
    typescript: new Set(orders)
    rust: |
      let seen: HashSet<_> =
          orders.into_iter().map(ptr::from_ref).collect();
    ruby: seen = Set.new.compare_by_identity
