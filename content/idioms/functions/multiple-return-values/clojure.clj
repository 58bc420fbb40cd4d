(defn ordered [a b]
  [(min a b) (max a b)])

(let [[low high] (ordered 17 5)]
  (println low high))
