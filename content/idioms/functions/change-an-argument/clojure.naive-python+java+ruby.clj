(defn heal [player]
  (update player :health + 25))

(let [hero {:health 40}]
  (heal hero)
  (println (:health hero)))
