- id: by-identity
  code:
    python: seen = {id(order) for order in orders}
    clojure: (Collections/newSetFromMap (IdentityHashMap.))
    scala: Collections.newSetFromMap[Order](IdentityHashMap())
    go: seen := map[*Order]bool{}
