(defn add [meter amount]
  (update meter :total + amount))

(def meter {:total 0})
(add meter 3)
(add meter 4)
(prn (:total meter))
