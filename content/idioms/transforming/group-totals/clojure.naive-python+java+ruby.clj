(def spending [["food" 12] ["rent" 700] ["food" 30]])

(prn (reduce (fn [totals [kind amount]]
               (update totals kind + amount))
             {}
             spending))
