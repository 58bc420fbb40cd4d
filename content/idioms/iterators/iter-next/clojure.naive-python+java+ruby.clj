(let [rows (seq ["name" "Noor"])]
  (println (next rows))
  (println (next rows))
  (println (or (next rows) "no more")))
