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
    java: |
      var revised = new HashMap<>(d);
      revised.put("shipping", 4);
      revised.computeIfPresent("qty", (_, qty) -> qty + 1);
      revised.remove("coupon");
      => revised
    typescript: |
      const revised = new Map(d)
        .set("shipping", 4)
        .set("qty", (d.get("qty") ?? 0) + 1);
      revised.delete("coupon");
      => revised
    rust: |
      let mut revised = d.clone();
      revised.insert("shipping".into(), 4);
      revised.entry("qty".into()).and_modify(|qty| *qty += 1);
      revised.remove("coupon");
      => revised
    ruby: |
      order
        .merge(shipping: 4)
        .then { it.merge(qty: it[:qty] + 1) }
        .except(:coupon)
    elixir: |
      order
      |> Map.put("shipping", 4)
      |> Map.update!("qty", &(&1 + 1))
      |> Map.delete("coupon")
  differs:
    - { in: clojure, cause: quiet-failure, when: the key to remove is missing }
    - { in: [scala, go], cause: quiet-failure, when: the key to change or to remove is missing }
    - { in: [java, typescript, rust], cause: quiet-failure, when: the key to change or to remove is missing }
