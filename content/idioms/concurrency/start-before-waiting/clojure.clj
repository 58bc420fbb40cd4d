(def reply (promise))

(defn fetch [topic]
  (println "request" topic)
  (future @reply (count (.getBytes topic))))

(def tasks (mapv fetch ["prices" "stock"]))
(println "server replies")
(deliver reply true)
(prn (reduce + (map deref tasks)))
(shutdown-agents)
