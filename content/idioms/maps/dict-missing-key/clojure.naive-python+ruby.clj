(def prices {"tea" 3, "water" 0})

(doseq [item ["water" "cake"]]
  (try
    (println item (get prices item))
    (catch Exception _
      (println "not sold:" item))))
