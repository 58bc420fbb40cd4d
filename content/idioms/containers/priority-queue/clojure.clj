(def deadlines (java.util.PriorityQueue. [30 10 20]))
(.add deadlines 5)

(prn (.remove deadlines))
(prn (.remove deadlines))
