- id: in-place
  label: Keep every record
  holes: { items: 'list[Item{name: str, price: int}]', limit: int }
  code:
    python: |
      for item in items:
          if item.price > limit:
              item.price -= 5
      => items
    clojure: |
      (for [item items]
        (cond-> item (> (:price item) limit) (update :price - 5)))
    scala: |
      items.map: item =>
        if item.price > limit then item.copy(price = item.price - 5)
        else item
    go: |
      for i := range items {
        if items[i].Price > limit { items[i].Price -= 5 }
      }
      => items

- id: changed-copies
  label: Changed copies of the matches
  holes: { items: 'list[Item{name: str, price: int}]', limit: int }
  code:
    python: |
      from dataclasses import replace
      [replace(x, price=x.price - 5) for x in items if x.price > limit]
    clojure: |
      (for [x items :when (> (:price x) limit)]
        (update x :price - 5))
    scala: |
      items.collect:
        case x if x.price > limit => x.copy(price = x.price - 5)
    go: |
      var sale []Item
      for _, x := range items {
        if x.Price > limit {
          x.Price -= 5
          sale = append(sale, x)
        }
      }
      => sale
