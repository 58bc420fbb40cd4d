(def inbox (java.util.ArrayDeque. ["ping" "sync" "STOP" "late"]))

(doseq [message (->> (repeatedly #(.pop inbox))
                     (take-while #(not= % "STOP")))]
  (println message))
(println (count inbox) "left")
