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
    java: |
      items.replaceAll(x ->
          x.price() > limit ? new Item(x.name(), x.price() - 5) : x);
      => items
    typescript: |
      for (const item of items) {
        if (item.price > limit) item.price -= 5;
      }
      => items
    rust: |
      for item in &mut items {
          if item.price > limit { item.price -= 5; }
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
    java: |
      items.stream()
          .filter(x -> x.price() > limit)
          .map(x -> new Item(x.name(), x.price() - 5))
          .toList()
    typescript: |
      items
        .filter((x) => x.price > limit)
        .map((x) => ({ ...x, price: x.price - 5 }))
    rust: |
      items.iter()
          .filter(|x| x.price > limit)
          .map(|x| Item { price: x.price - 5, ..x.clone() })
          .collect::<Vec<_>>()
    ruby: |
      items
        .select { it[:price] > 20 }
        .map { it.merge(price: it[:price] - 5) }
    elixir: |
      items
      |> Enum.filter(&(&1.price > 20))
      |> Enum.map(&%{&1 | price: &1.price - 5})
