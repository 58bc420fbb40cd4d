- id: chain
  holes: { d: 'map[str, int]' }
  like: { d: [{ qty: 2, price: 5, coupon: 1 }, { qty: 10, coupon: 0, shipping: 9 }, { coupon: 3, qty: 1 }, { qty: 1 }] }
  code:
    python: |
      final = d | {"shipping": 4}
      final["qty"] += 1
      del final["coupon"]
      => final
    clojure: |
      (-> d (assoc "shipping" 4) (update "qty" inc) (dissoc "coupon"))
    scala: |
      d.updated("shipping", 4)
        .updatedWith("qty")(_.map(_ + 1))
        .removed("coupon")
    go: |
      import "maps"
      final := maps.Clone(d)
      final["shipping"] = 4
      final["qty"]++
      delete(final, "coupon")
      => final
  differs:
    - { in: clojure, cause: quiet-failure, when: the key to remove is missing }
    - { in: [scala, go], cause: quiet-failure, when: the key to change or to remove is missing }
