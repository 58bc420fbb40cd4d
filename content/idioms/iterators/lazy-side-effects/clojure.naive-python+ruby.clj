(defn send! [user]
  (println "sending to" user)
  (count user))

(let [receipts (map send! ["ola" "mike"])]
  (println "all sent")
  (println (vec receipts)))
