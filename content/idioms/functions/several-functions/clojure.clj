(def scores [7 2 9])
(prn ((juxt #(apply min %) #(apply max %) count) scores))
