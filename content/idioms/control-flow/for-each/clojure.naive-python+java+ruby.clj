(def prices [10 20 30])

(for [price prices]
  (println "price" price))
