(defn celsius [f]
  (println "converting" f)
  (quot (* (- f 32) 5) 9))

(let [hot (->> [50 95 104] (map celsius) (filter #(> % 30)))]
  (println "ready")
  (prn (into [] (take 1) hot)))
