- id: field
  label: One field
  holes: { items: 'list[Item{name: str, price: int}]' }
  code:
    python: sum(item.price for item in items)
    clojure: (reduce + (map :price items))
    scala: items.map(_.price).sum
    go: |
      total := 0
      for _, item := range items { total += item.Price }
      => total
    java: items.stream().mapToInt(Item::price).sum()
    typescript: items.reduce((total, item) => total + item.price, 0)
    rust: items.iter().map(|item| item.price).sum::<i64>()
    ruby: |
      ….sum { it[:price] … }
    fsharp: List.sumBy (fun line -> line.Price …)
  differs:
    - { in: scala, cause: integer-overflow, when: the total does not fit in 32 bits }
    - { in: [java], cause: integer-overflow, when: the total does not fit in 32 bits }
  exact:
    scala: items.map(_.price.toLong).sum
    java: items.stream().mapToLong(Item::price).sum()

- id: computed
  label: A computed value, for some records
  holes: { lines: 'list[Line{price: int, qty: int, gift: bool}]' }
  code:
    python: sum(x.price * x.qty for x in lines if not x.gift)
    clojure: |
      (->> lines
           (remove :gift)
           (map #(* (:price %) (:qty %)))
           (reduce +))
    scala: lines.filterNot(_.gift).map(x => x.price * x.qty).sum
    go: |
      total := 0
      for _, x := range lines {
        if !x.Gift { total += x.Price * x.Qty }
      }
      => total
    java: |
      lines.stream()
          .filter(x -> !x.gift())
          .mapToInt(x -> x.price() * x.qty())
          .sum()
    typescript: |
      lines
        .filter((x) => !x.gift)
        .reduce((total, x) => total + x.price * x.qty, 0)
    rust: |
      lines.iter()
          .filter(|x| !x.gift)
          .map(|x| x.price * x.qty)
          .sum::<i64>()
    ruby: lines.reject { it[:gift] }.sum { it[:price] * it[:qty] }
  differs:
    - { in: scala, cause: integer-overflow, when: the total does not fit in 32 bits }
    - { in: [java], cause: integer-overflow, when: the total does not fit in 32 bits }
    - { in: [typescript], cause: integer-overflow, when: 'the total is above 2⁵³, and is rounded' }
  exact:
    scala: lines.filterNot(_.gift).map(x => x.price.toLong * x.qty).sum
    java: |
      lines.stream()
          .filter(x -> !x.gift())
          .mapToLong(x -> (long) x.price() * x.qty())
          .sum()
