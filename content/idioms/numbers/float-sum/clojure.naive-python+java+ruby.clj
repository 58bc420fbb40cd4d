(def weights (repeat 10 0.1))

(prn (reduce + weights))
