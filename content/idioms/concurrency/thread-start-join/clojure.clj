(defn download [page]
  (Thread/sleep 100)
  (count (.getBytes page)))

(def tasks (mapv #(future (download %)) ["home" "pricing"]))
(prn (mapv deref tasks))
(shutdown-agents)
