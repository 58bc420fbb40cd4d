(defn withdraw [balance amount]
  (when (<= amount 0) "invalid")
  (when (> amount balance) "declined")
  (str "left " (- balance amount)))

(doseq [amount [-5 80 20]]
  (println (withdraw 50 amount)))
