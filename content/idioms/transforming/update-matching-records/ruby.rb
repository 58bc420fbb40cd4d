items = [{ name: "lamp", price: 40 }, { name: "mug", price: 8 }]
sale = items
  .select { it[:price] > 20 }
  .map { it.merge(price: it[:price] - 5) }
p sale
