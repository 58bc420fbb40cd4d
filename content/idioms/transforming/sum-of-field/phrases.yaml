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
  differs:
    - { in: scala, cause: integer-overflow, when: the total does not fit in 32 bits }
  exact:
    scala: items.map(_.price.toLong).sum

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
  differs:
    - { in: scala, cause: integer-overflow, when: the total does not fit in 32 bits }
  exact:
    scala: lines.filterNot(_.gift).map(x => x.price.toLong * x.qty).sum
