(doseq [patch [{} {:phone nil} {:phone "555"}]]
  (cond
    (not (contains? patch :phone)) (println "keep")
    (nil? (:phone patch)) (println "clear")
    :else (println "set" (:phone patch))))
