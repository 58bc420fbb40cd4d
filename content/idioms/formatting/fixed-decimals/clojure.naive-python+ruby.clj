(let [price 12.3456
      shipping 3]
  (println (format "%.2f" price))
  (println (format "%.2f" shipping)))
